import { bulkResponseSchema } from '@contract/requests/bulkDecisions';
import { requestDetailSchema } from '@contract/requests/requestDetail';
import {
  bulkDecisionSchema,
  commentSchema,
  decisionSchema,
  reassignmentSchema,
  withdrawalSchema,
} from '@contract/requests/requestInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { idParamsSchema } from '@server/platform/http/idParams';

import { commentOnRequest } from './commentOnRequest';
import { decideEach, decideRequest } from './decideRequest';
import { reassignRequest } from './reassignRequest';
import { withRequestsLocked, withRequestTransaction } from './requestTransaction';
import { withdrawRequest } from './withdrawRequest';

export function approvalRoutes(app: App, context: Context): void {
  app.post(
    '/api/requests/:id/decisions',
    {
      config: { access: 'requests.decide' },
      schema: {
        summary: 'Approve, reject or return a request',
        params: idParamsSchema,
        body: decisionSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => withRequestTransaction(context, request, decideRequest, request.body),
  );

  app.post(
    '/api/requests/:id/withdrawal',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Withdraw your request',
        params: idParamsSchema,
        body: withdrawalSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => withRequestTransaction(context, request, withdrawRequest, request.body),
  );

  app.post(
    '/api/requests/:id/reassignment',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Give the current step to someone else',
        params: idParamsSchema,
        body: reassignmentSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => withRequestTransaction(context, request, reassignRequest, request.body),
  );

  app.post(
    '/api/requests/:id/comments',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Comment on a request',
        params: idParamsSchema,
        body: commentSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => withRequestTransaction(context, request, commentOnRequest, request.body.comment),
  );

  app.post(
    '/api/decisions',
    {
      config: { access: 'requests.decide' },
      schema: {
        summary: 'Approve or reject many requests, each on its own',
        body: bulkDecisionSchema,
        response: { 200: bulkResponseSchema },
      },
    },
    (request) =>
      withRequestsLocked(
        context,
        request,
        request.body.items.map(({ id }) => id),
        async (tx) => ({
          outcomes: await decideEach(tx, request.body),
        }),
      ),
  );
}
