import { runQuery, serverApi } from '@client/api/serverApi';
import { bulkResponseSchema, type BulkOutcome } from '@contract/requests/bulkDecisions';

import { decideManySaga } from '../detail/signedDecisions';

export interface BulkDecision {
  decision: 'approve' | 'reject';
  comment: string;
  items: { id: string; version: number }[];
}

export const approvalsApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    decideMany: build.mutation<{ outcomes: BulkOutcome[] }, BulkDecision>({
      queryFn: (body, api) =>
        runQuery(api, () =>
          decideManySaga(
            {
              method: 'POST',
              event: 'requests/decidedInBulk',
              path: '/api/decisions',
              body,
              schema: bulkResponseSchema,
            },
            body,
          ),
        ),
      invalidatesTags: ['Requests', 'Request'],
    }),
  }),
});

export const { useDecideManyMutation } = approvalsApi;
