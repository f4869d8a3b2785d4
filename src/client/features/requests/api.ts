import type { UnknownAction } from '@reduxjs/toolkit';
import { defaultSerializeQueryArgs } from '@reduxjs/toolkit/query/react';

import { defineRead } from '@client/api/pages';
import { serverApi } from '@client/api/serverApi';
import type { Write } from '@client/features/outbox';
import { requestDetailSchema, type RequestDetail } from '@contract/requests/requestDetail';

/** A prefetch fills the same cache entry, with no spinner. */
type RequestRead = string | { prefetch: string };

const idOf = (read: RequestRead): string => (typeof read === 'string' ? read : read.prefetch);

const pathOf = (id: string): string => `/api/requests/${encodeURIComponent(id)}`;

export const requestsApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    getRequest: build.query<RequestDetail, RequestRead>({
      query: (read) => ({
        path: pathOf(idOf(read)),
        schema: requestDetailSchema,
        ...(typeof read !== 'string' && { background: true }),
      }),
      serializeQueryArgs: (args) =>
        defaultSerializeQueryArgs({ ...args, queryArgs: idOf(args.queryArgs) }),
      providesTags: (_request, _error, read) => [{ type: 'Request', id: idOf(read) }],
    }),

    watchRequest: build.mutation<RequestDetail, { id: string; isWatching: boolean }>({
      query: ({ id, isWatching }) => ({
        method: isWatching ? 'POST' : 'DELETE',
        path: `${pathOf(id)}/watch`,
        schema: requestDetailSchema,
        event: isWatching ? 'requests/watched' : 'requests/unwatched',
      }),
      invalidatesTags: (_request, _error, { id }) => [{ type: 'Request', id }],
    }),
  }),
});

/** An action on a request, named by the last segment of its route. */
export function actionOn(
  id: string,
  route: string,
  event: string,
  body: object,
): Write<RequestDetail> {
  return {
    method: 'POST',
    path: `${pathOf(id)}/${route}`,
    body,
    schema: requestDetailSchema,
    event,
    invalidates: ['Requests', { type: 'Request', id }],
    onSent: (request) => [
      requestsApi.util.updateQueryData('getRequest', id, () => request) as unknown as UnknownAction,
    ],
  };
}

export const requestRead = defineRead(
  requestsApi.endpoints.getRequest,
  ({ params: { id = '' } }) => id,
  ({ params: { id = '' } }) => ({ prefetch: id }),
);

export const { useGetRequestQuery, useWatchRequestMutation } = requestsApi;
