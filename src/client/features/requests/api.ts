import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import type { Decision } from '@contract/inputs/requests';
import type { Page } from '@contract/lists';
import { requestDetailSchema, type RequestDetail } from '@contract/requestDetail';
import { requestPageSchema, type RequestSummary, type RequestView } from '@contract/requests';

const pathOf = (id: string): string => `/api/requests/${encodeURIComponent(id)}`;

export const requestsApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listRequests: build.query<Page<RequestSummary>, ListQuery & { view: RequestView }>({
      query: (query) => ({ path: '/api/requests', query, schema: requestPageSchema }),
      providesTags: ['Requests'],
    }),

    getRequest: build.query<RequestDetail, string>({
      query: (id) => ({ path: pathOf(id), schema: requestDetailSchema }),
      providesTags: (_request, _error, id) => [{ type: 'Request', id }],
    }),

    decideRequest: build.mutation<RequestDetail, Decision & { id: string }>({
      query: ({ id, ...body }) => ({
        method: 'POST',
        path: `${pathOf(id)}/decisions`,
        body,
        schema: requestDetailSchema,
      }),
      // After a refusal too: it may mean that somebody else has decided.
      invalidatesTags: (_request, _error, { id }) => ['Requests', { type: 'Request', id }],
    }),
  }),
});

export const { useListRequestsQuery, useGetRequestQuery, useDecideRequestMutation } = requestsApi;
