// `countersign/extension/client`, version 1. The running console supplies the code.
import type { Reducer, UnknownAction } from '@reduxjs/toolkit';
import type { ComponentType } from 'react';
import type { SagaGenerator } from 'typed-redux-saga';
import type { ZodMiniType } from 'zod/mini';

import type { RequestContent, RequestStatus, Texts, Translate, User } from './shared.js';

export type { RequestContent, RequestStatus, Translate, User };

/** The default export of `src/client/feature.ts`. What it imports statically loads on every page. */
export interface Feature {
  pages?: PageEntry[];
  /** Their state is cleared when the user signs out. */
  slices?: { reducerPath: string; reducer: Reducer }[];
  /** Started with the console, and named and restarted if they throw. */
  sagas?: Record<string, () => SagaGenerator<void>>;
  slots?: { [Name in keyof SlotProps]?: LoadChunk<SlotProps[Name]>[] };
  /** For the roles page and the token dialog. */
  permissions?: Record<string, { label: () => string; hint: () => string }>;
}

export interface PageEntry {
  /** Such as `/notes` or `/notes/:id`. Its first segment must not be one of the console's. */
  path: string;
  title: () => string;
  /** Only entries with an icon appear in the sidebar. */
  icon?: ComponentType;
  /** Required for this entry and all its children. Without it, anyone who is signed in. */
  permission?: string;
  /** Puts it in the sidebar's Admin group. */
  parent?: '/admin';
  /** An entry without a page is a group. */
  page?: LoadChunk;
  children?: PageEntry[];
}

/** Such as `() => import('./NotesPage')`. */
export type LoadChunk<Props = object> = () => Promise<{ default: ComponentType<Props> }>;

/** The named slots, with the props that a panel in each gets. */
export interface SlotProps {
  home: object;
  /** Above the timeline, on a request's page and in the approver's review pane. */
  requestPage: {
    request: RequestContent & {
      id: string;
      number: number;
      status: RequestStatus;
      version: number;
    };
  };
  /** Below the fields. `values` may be incomplete, and `requestId` is set while editing. */
  requestForm: { values: RequestContent; requestId?: string };
}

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
  schema: ZodMiniType<Data>;
  /** It shows no spinner, and does not keep the session alive. */
  background?: boolean;
}

/** Waits out an expired session and a short outage. A write has one effect however often it is sent. */
export function callApi<Data>(call: Call<Data>): SagaGenerator<Result<Data>>;

/** Runs a saga while the component is mounted. Call it as `useSaga({ fooSaga })`. */
export function useSaga(named: Record<string, () => SagaGenerator<void>>): void;

/**
 * A cached GET, which keeps its last data while a changed call loads. It is fetched again after
 * `useWrite` has written, after `dataChanged`, and when a request changes. Null skips it.
 */
export function useRead<Data>(call: Pick<Call<Data>, 'path' | 'query' | 'schema'> | null): {
  data?: Data;
  error?: Partial<ApiError>;
  refetch: () => void;
};

/** `callApi` for a component that needs no saga. */
export function useWrite(): {
  write: <Data>(call: Call<Data>) => Promise<Result<Data>>;
  isBusy: boolean;
  error?: ApiError;
};

/** A saga puts this after a write, to refresh every `useRead`. */
export function dataChanged(): UnknownAction;

/** A saga puts this once the server has what the form with this draft key last submitted. */
export function draftAccepted(key: string): UnknownAction;

/** Shows a short confirmation. */
export function noticeRaised(text: string): UnknownAction;

/** Navigates. */
export function push(url: string): UnknownAction;

export function selectUser(state: unknown): User | null;

export function defineTexts<English extends Record<string, string>>(
  texts: Texts<English>,
): {
  useText: () => Translate<English>;
  /** For titles, sagas and other code outside components. */
  text: Translate<English>;
};
