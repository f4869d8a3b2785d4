import { skipToken } from '@reduxjs/toolkit/query';
import type * as Public from 'countersign/extension/client';
import { useMemo } from 'react';
import { useDispatch } from 'react-redux';
import * as z from 'zod/mini';

import { withQuery } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import { useSecretCall } from '@client/api/useSecretCall';

/** One endpoint, keyed by URL, so that extensions have no names in the cache to clash. */
const api = serverApi.enhanceEndpoints({ addTagTypes: ['Extensions'] }).injectEndpoints({
  endpoints: (build) => ({
    readForExtension: build.query<unknown, string>({
      query: (path) => ({ path, schema: z.unknown() }),
      providesTags: ['Extensions', 'Requests'],
    }),
  }),
});

export const dataChanged: typeof Public.dataChanged = () => api.util.invalidateTags(['Extensions']);

export const useRead: typeof Public.useRead = (call) => {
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
};

export const useWrite: typeof Public.useWrite = () => {
  const dispatch = useDispatch();
  const { send, isBusy, error } = useSecretCall();

  return {
    // Also after an error, since a form needs the newer record to merge a stale save.
    write: (call) => send(call).finally(() => dispatch(dataChanged())),
    isBusy,
    error,
  };
};
