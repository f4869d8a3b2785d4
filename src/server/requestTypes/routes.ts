import * as z from 'zod/mini';

import { newTypeSchema, typeChangeSchema } from '@contract/inputs/requestTypes';
import { idSchema } from '@contract/inputs/text';
import { requestTypeListSchema, requestTypeSchema } from '@contract/requestTypes';

import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { listTypes, readType } from './readTypes';
import { changeType, createType } from './saveType';

const keyParamsSchema = z.object({ key: idSchema });

export function requestTypeRoutes(app: App, context: Context): void {
  app.get(
    '/api/request-types',
    {
      config: { access: 'signed-in' },
      schema: { summary: 'List request types', response: { 200: requestTypeListSchema } },
    },
    async () => ({ items: await listTypes(context.db) }),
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
      const created = await commitChange(context, request, (change) =>
        createType(change, request.body.definition),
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
      commitChange(context, request, (change) =>
        changeType(change, request.params.key, request.body),
      ),
  );
}
