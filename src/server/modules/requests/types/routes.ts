import * as z from 'zod/mini';

import { idSchema } from '@contract/http/textInputs';
import { newTypeSchema, typeChangeSchema } from '@contract/requests/requestTypeInputs';
import { requestTypeListSchema, requestTypeSchema } from '@contract/requests/requestTypes';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { listTypesFor, readType } from './readTypes';
import { changeType, createType } from './saveType';

const keyParamsSchema = z.object({ key: idSchema });

export function requestTypeRoutes(app: App, context: Context): void {
  app.get(
    '/api/request-types',
    {
      config: { access: 'signed-in' },
      schema: { summary: 'List request types', response: { 200: requestTypeListSchema } },
    },
    (request) => listTypesFor(context.db, actorOf(request)),
  );

  app.get(
    '/api/request-types/:key',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Read a request type',
        params: keyParamsSchema,
        response: { 200: requestTypeSchema },
      },
    },
    (request) => readType(context.db, request.params.key),
  );

  app.post(
    '/api/request-types',
    {
      config: { access: 'types.manage' },
      schema: {
        summary: 'Add a request type',
        body: newTypeSchema,
        response: { 201: requestTypeSchema },
      },
    },
    async (request, reply) => {
      const created = await withCallerTransaction(context, request, (tx) =>
        createType(tx, request.body.definition),
      );

      return reply.code(201).send(created);
    },
  );

  app.put(
    '/api/request-types/:key',
    {
      config: { access: 'types.manage' },
      schema: {
        summary: 'Change or archive a request type',
        params: keyParamsSchema,
        body: typeChangeSchema,
        response: { 200: requestTypeSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (tx) =>
        changeType(tx, request.params.key, request.body),
      ),
  );
}
