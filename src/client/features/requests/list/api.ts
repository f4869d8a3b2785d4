import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import type { Page } from '@contract/http/lists';
import {
  requestPageSchema,
  type RequestSummary,
  type RequestView,
} from '@contract/requests/requests';

export const requestListApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listRequests: build.query<Page<RequestSummary>, ListQuery & { view: RequestView }>({
      query: (query) => ({ path: '/api/requests', query, schema: requestPageSchema }),
      providesTags: ['Requests'],
    }),

    countPending: build.query<Page<RequestSummary>, void>({
      query: () => ({
        path: '/api/requests',
        query: { view: 'pending', limit: 1 },
        schema: requestPageSchema,
        background: true,
      }),
      providesTags: ['Requests'],
    }),
  }),
});

export const { useListRequestsQuery, useCountPendingQuery } = requestListApi;
