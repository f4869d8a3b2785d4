import { requestDetailSchema } from '@contract/requests/requestDetail';
import {
  addedApproverSchema,
  cancellationSchema,
  commentSchema,
  reassignmentSchema,
  withdrawalSchema,
} from '@contract/requests/requestInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { idParamsSchema } from '@server/platform/http/idParams';

import { setWatching } from '../store/watchers';
import { commentOnRequest } from './commentOnRequest';
import { addApprover, reassignRequest } from './reassignRequest';
import { withRequestTransaction } from './requestTransaction';
import { cancelRequest, withdrawRequest } from './withdrawRequest';

/** What people do with a filed request, apart from deciding it. */
export function followUpRoutes(app: App, context: Context): void {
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
    (request) => withRequestTransaction(context, request, commentOnRequest, request.body),
  );

  app.post(
    '/api/requests/:id/signers',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Add a signer to the current step',
        params: idParamsSchema,
        body: addedApproverSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => withRequestTransaction(context, request, addApprover, request.body),
  );

  app.post(
    '/api/requests/:id/cancellation',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Cancel an approved request',
        params: idParamsSchema,
        body: cancellationSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => withRequestTransaction(context, request, cancelRequest, request.body),
  );

  app.post(
    '/api/requests/:id/watch',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Watch a request',
        params: idParamsSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => withRequestTransaction(context, request, setWatching, true),
  );

  app.delete(
    '/api/requests/:id/watch',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Stop watching a request',
        params: idParamsSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => withRequestTransaction(context, request, setWatching, false),
  );
}
