import { createApi, type BaseQueryApi, type BaseQueryFn } from '@reduxjs/toolkit/query/react';
import type { Task } from 'redux-saga';
import type { SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import type { ApiError } from '@contract/http/apiError';

import { callApi, type Call } from './calls';
import { DROPPED, type Result } from './result';
import type { Services } from './services';
import { supervise } from './supervisor';

/** What thunks get as their extra argument. */
export interface ThunkExtra {
  services: Services;
  runSaga: <Value>(saga: () => SagaGenerator<Value>) => Task<Value>;
}

interface CacheState {
  api: { queries: Record<string, { data?: unknown; error?: unknown } | undefined> };
}

type QueryResult<Data> = { data: Data } | { error: ApiError };

/** Runs each query as a saga, so that RTK Query goes through the gate like every other call. */
const baseQuery: BaseQueryFn<Call<unknown>, unknown, ApiError> = async (apiCall, api) => {
  const { queries } = (api.getState() as CacheState).api;
  const cached = queries[api.queryCacheKey ?? ''];
  const isRefresh = cached?.data !== undefined;

  // Live updates also refetch failed queries, which must not keep the session alive.
  const repeat = cached?.error !== undefined && { isActivity: false };

  return runQuery(api, () => callApi({ background: isRefresh, ...repeat, ...apiCall }));
};

/** For the `queryFn` of an endpoint that takes more than one call. */
export async function runQuery<Data>(
  api: BaseQueryApi,
  saga: () => SagaGenerator<Result<Data>>,
): Promise<QueryResult<Data>> {
  const task = (api.extra as ThunkExtra).runSaga(() => supervise(api.endpoint, saga));

  api.signal.addEventListener('abort', () => task.cancel());

  const result = await task.toPromise<Result<Data>>();
  const { data, error }: Result<Data> = task.isCancelled() ? { error: DROPPED } : result;

  // RTK Query takes undefined data, as from a 204, for a mistake.
  return error ? { error } : { data: (data ?? null) as Data };
}

/** A write with no body, and none in its response. */
export function bodiless(method: 'POST' | 'DELETE', path: string, event: string): Call<undefined> {
  return { method, path, event, schema: z.undefined() };
}

/** Cached reads and plain writes. Each feature injects its own endpoints. */
export const serverApi = createApi({
  baseQuery,
  endpoints: () => ({}),
  // The store adds those that the features declare.
  tagTypes: [] as string[],
  // A page shows cached data immediately, and refreshes it in the background.
  refetchOnMountOrArgChange: true,
  // The default holds back every refetch while any call is pending. This waits only for the stale
  // entry's own call, and then repeats it, since its response may predate the change.
  invalidationBehavior: 'immediately',
});
