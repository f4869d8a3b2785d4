import type { UnknownAction } from '@reduxjs/toolkit';
import { skipToken } from '@reduxjs/toolkit/query';
import { useEffect, useMemo, useState } from 'react';
import type { SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { withQuery } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import { keepRunning, supervise } from '@client/api/supervisor';
import { useThunkDispatch } from '@client/api/useThunkDispatch';

import { callForExtension } from './submits';

export interface ApiError {
  code: string;
  detail?: string;
  errors?: { field: string; code: string; message?: string }[];
}

export type Result<Data> =
  { data: Data; error?: undefined } | { data?: undefined; error: ApiError };

export interface Call<Data> {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  query?: Record<string, string | number | undefined>;
  body?: unknown;
  /** The schema of a successful response. */
  schema: z.ZodMiniType<Data>;
  /** It shows no spinner, and does not keep the session alive. */
  background?: boolean;
}

/** One endpoint, keyed by URL, so that extensions have no names in the cache to clash. */
const api = serverApi.enhanceEndpoints({ addTagTypes: ['Extensions'] }).injectEndpoints({
  endpoints: (build) => ({
    readForExtension: build.query<unknown, string>({
      query: (path) => ({ path, schema: z.unknown() }),
      providesTags: ['Extensions', 'Requests'],
    }),
  }),
});

/** Waits out an expired session and a short outage. A write has one effect however often it is sent. */
export const callApi: <Data>(call: Call<Data>) => SagaGenerator<Result<Data>> = callForExtension;

/** A saga puts this after a write, to refresh every `useRead`. */
export const dataChanged = (): UnknownAction => api.util.invalidateTags(['Extensions']);

/**
 * A cached GET, which keeps its last data while a changed call loads. It is fetched again after
 * `useWrite` has written, after `dataChanged`, and when a request changes. Null skips it.
 */
export function useRead<Data>(call: Pick<Call<Data>, 'path' | 'query' | 'schema'> | null): {
  data?: Data;
  error?: Partial<ApiError>;
  refetch: () => void;
} {
  const { data, error, refetch } = api.useReadForExtensionQuery(
    call ? withQuery(call.path, call.query) : skipToken,
  );
  const schema = call?.schema;
  const parsed = useMemo(
    () => (data === undefined ? undefined : schema?.safeParse(data)),
    [data, schema],
  );

  return {
    data: parsed?.data,
    error: error ?? (parsed?.error && { code: 'unexpected_answer' }),
    refetch: () => void (call && refetch()),
  };
}

/** `callApi` for a component that needs no saga. */
export function useWrite(): {
  write: <Data>(call: Call<Data>) => Promise<Result<Data>>;
  isBusy: boolean;
  error?: ApiError;
} {
  const dispatch = useThunkDispatch();
  const [state, setState] = useState<{ isBusy: boolean; error?: ApiError }>({ isBusy: false });

  async function write<Data>(call: Call<Data>): Promise<Result<Data>> {
    setState({ isBusy: true });

    const result = await dispatch((_dispatch, _getState, { runSaga }) =>
      runSaga(() => supervise('useWrite', () => callForExtension(call))).toPromise<Result<Data>>(),
    );

    setState({ isBusy: false, error: result.error });
    // Also after an error, since a form needs the newer record to merge a stale save.
    dispatch(dataChanged());

    return result;
  }

  return { write, ...state };
}

/** Runs a saga while the component is mounted. Call it as `useSaga({ fooSaga })`. */
export function useSaga(named: Record<string, () => SagaGenerator<void>>): void {
  const dispatch = useThunkDispatch();
  const [name, saga] = Object.entries(named)[0] as [string, () => SagaGenerator<void>];

  useEffect(() => {
    const task = dispatch((_dispatch, _getState, { runSaga }) =>
      runSaga(() => keepRunning(name, saga)),
    );

    return () => task.cancel();
  }, [dispatch, name, saga]);
}
