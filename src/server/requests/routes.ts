import {
  decisionSchema,
  newRequestSchema,
  requestListQuerySchema,
} from '@contract/inputs/requests';
import { requestDetailSchema } from '@contract/requestDetail';
import { requestPageSchema } from '@contract/requests';

import { sessionOf } from '../access/guard';
import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema } from '../http/idParams';
import { decideRequest } from './decideRequest';
import { fileRequest } from './fileRequest';
import { listRequests } from './listRequests';
import { readRequest } from './readRequest';

export function requestRoutes(app: App, context: Context): void {
  app.post(
    '/api/requests',
    {
      config: { access: 'requests.file' },
      schema: {
        summary: 'File a request',
        body: newRequestSchema,
        response: { 201: requestDetailSchema },
      },
    },
    async (request, reply) => {
      const filed = await commitChange(context, request, (change) =>
        fileRequest(change, request.body),
      );

      return reply.code(201).send(filed);
    },
  );

  app.get(
    '/api/requests',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List requests',
        querystring: requestListQuerySchema,
        response: { 200: requestPageSchema },
      },
    },
    (request) => listRequests(context.db, sessionOf(request).user, request.query),
  );

  app.get(
    '/api/requests/:id',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Read a request',
        params: idParamsSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) => readRequest(context.db, sessionOf(request).user, request.params.id),
  );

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
    (request) =>
      commitChange(context, request, (change) =>
        decideRequest(change, request.params.id, request.body),
      ),
  );
}
