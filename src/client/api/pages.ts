import type { Store, ThunkAction, UnknownAction, Unsubscribe } from '@reduxjs/toolkit';
import type { skipToken } from '@reduxjs/toolkit/query';
import type { BaseQueryFn, TypedUseQueryHookResult } from '@reduxjs/toolkit/query/react';
import type { ComponentType } from 'react';
import { useLocation, useParams } from 'react-router-dom';
import type { SagaGenerator } from 'typed-redux-saga';

import type { ApiError } from '@contract/http/apiError';

/** What a page's file exports. The router, prefetching and the QA kit all work from it. */
export interface PageModule {
  default: ComponentType;
  /** They run while the page is shown. Errors and the kit use their names. */
  sagas?: Record<string, (url: PageUrl) => SagaGenerator<void>>;
  /** They start with the page. If the first finds nothing, the page counts as not found. */
  reads?: Read[];
}

export interface PageUrl {
  params: Partial<Record<string, string>>;
  query: Partial<Record<string, string>>;
}

export interface Read<Data = unknown> {
  endpoint: QueryEndpoint<Data>;
  argOf: (url: PageUrl) => unknown;
  /** Only a read that has this is fetched when a link to its page is hovered or focused. */
  prefetchArgOf?: (url: PageUrl) => unknown;
}

type ReadResult<Data> = TypedUseQueryHookResult<
  Data,
  unknown,
  BaseQueryFn<unknown, unknown, ApiError>
>;

interface ReadOptions {
  pollingInterval?: number;
}

interface QueryEndpoint<Data> {
  useQuery(arg: unknown, options?: ReadOptions): ReadResult<Data>;
  select(arg: unknown): (state: unknown) => { isUninitialized: boolean; error?: { code?: string } };
  initiate(
    arg: unknown,
    options?: { subscribe: boolean },
  ): ThunkAction<Promise<unknown> & { unsubscribe: () => void }, unknown, unknown, UnknownAction>;
}

/** One of RTK Query's queries, with its argument taken from the page's URL. */
export function defineRead<Arg, Data>(
  endpoint: { Types: { QueryArg: Arg; ResultType: Data } },
  argOf?: (url: PageUrl) => NoInfer<Arg> | typeof skipToken,
  prefetchArgOf?: (url: PageUrl) => NoInfer<Arg>,
): Read<Data> {
  return {
    endpoint: endpoint as unknown as QueryEndpoint<Data>,
    argOf: argOf ?? (() => undefined),
    prefetchArgOf,
  };
}

export function toPageUrl(params: PageUrl['params'], search: string): PageUrl {
  return { params, query: Object.fromEntries(new URLSearchParams(search)) };
}

export function usePageUrl(): PageUrl {
  return toPageUrl(useParams(), useLocation().search);
}

export function useRead<Data>(
  { endpoint, argOf }: Read<Data>,
  options?: ReadOptions,
): ReadResult<Data> {
  return endpoint.useQuery(argOf(usePageUrl()), options);
}

/**
 * Keeps a read's data in the cache until it is stopped. The entry has no subscriber, so a live event
 * deletes it where it would otherwise keep the old data during a refetch. It is then fetched anew.
 */
export function prefetchRead(
  store: Store,
  { endpoint, prefetchArgOf }: Read,
  url: PageUrl,
): Unsubscribe {
  const arg = prefetchArgOf?.(url);

  function fetchIfMissing(): void {
    if (arg !== undefined && endpoint.select(arg)(store.getState()).isUninitialized) {
      store.dispatch(endpoint.initiate(arg, { subscribe: false }) as unknown as UnknownAction);
    }
  }

  fetchIfMissing();

  return store.subscribe(() => queueMicrotask(fetchIfMissing));
}
