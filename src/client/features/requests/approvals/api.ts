import { serverApi } from '@client/api/serverApi';
import { bulkResponseSchema, type BulkOutcome } from '@contract/requests/bulkDecisions';

export interface BulkDecision {
  decision: 'approve' | 'reject';
  comment: string;
  items: { id: string; version: number }[];
}

export const approvalsApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    decideMany: build.mutation<{ outcomes: BulkOutcome[] }, BulkDecision>({
      query: (body) => ({
        method: 'POST',
        event: 'requests/decidedInBulk',
        path: '/api/decisions',
        body,
        schema: bulkResponseSchema,
      }),
      invalidatesTags: ['Requests', 'Request'],
    }),
  }),
});

export const { useDecideManyMutation } = approvalsApi;
