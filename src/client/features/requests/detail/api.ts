import { defaultSerializeQueryArgs } from '@reduxjs/toolkit/query/react';

import { callApi, type Call } from '@client/api/calls';
import { defineRead } from '@client/api/pages';
import { runQuery, serverApi } from '@client/api/serverApi';
import { requestDetailSchema, type RequestDetail } from '@contract/requests/requestDetail';
import type {
  AddedApprover,
  Decision,
  NewComment,
  Reassignment,
} from '@contract/requests/requestInputs';

import { decideSaga } from './signedDecisions';

/** An action on a request, named by the last segment of its route. */
export type RequestAction =
  | { route: 'decisions'; body: Decision }
  | { route: 'comments'; body: NewComment }
  | { route: 'signers'; body: AddedApprover }
  | { route: 'cancellation'; body: { version: number; comment: string } }
  | { route: 'withdrawal'; body: { version: number; comment: string } }
  | { route: 'reassignment'; body: Reassignment };

const events = {
  approve: 'requests/approved',
  reject: 'requests/rejected',
  return: 'requests/returned',
  comments: 'requests/commented',
  withdrawal: 'requests/withdrawn',
  reassignment: 'requests/reassigned',
  signers: 'requests/signerAdded',
  cancellation: 'requests/cancelled',
} as const;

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

    actOnRequest: build.mutation<
      RequestDetail,
      RequestAction & Pick<Call<unknown>, 'idempotencyKey'> & { id: string }
    >({
      queryFn({ id, idempotencyKey, ...action }, api) {
        const call: Call<RequestDetail> = {
          method: 'POST',
          path: `${pathOf(id)}/${action.route}`,
          schema: requestDetailSchema,
          body: action.body,
          idempotencyKey,
          event: events[action.route === 'decisions' ? action.body.decision : action.route],
        };

        if (action.route !== 'decisions') {
          return runQuery(api, () => callApi(call));
        }

        const { version, ...decision } = action.body;

        return runQuery(api, () => decideSaga(call, { ...decision, items: [{ id, version }] }));
      },
      // Also after an error, which may mean that someone else acted first.
      invalidatesTags: (_request, _error, { id }) => ['Requests', { type: 'Request', id }],
      async onQueryStarted({ id }, { dispatch, queryFulfilled }) {
        // The caller shows an error.
        const response = await queryFulfilled.catch(() => undefined);

        if (response) {
          dispatch(requestsApi.util.updateQueryData('getRequest', id, () => response.data));
        }
      },
    }),
  }),
});

export const requestRead = defineRead(
  requestsApi.endpoints.getRequest,
  ({ params: { id = '' } }) => id,
  ({ params: { id = '' } }) => ({ prefetch: id }),
);

export const { useGetRequestQuery, useActOnRequestMutation, useWatchRequestMutation } = requestsApi;
