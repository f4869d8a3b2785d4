import * as z from 'zod/mini';

import { listQuerySchema } from '@contract/http/listInputs';
import { unsentMailPageSchema } from '@contract/notifications/mail';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';

import { listUnsentMail, retryAllMail, retryMail } from './outbox';
import { sendTestMail } from './testMail';

export function mailRoutes(app: App, context: Context): void {
  const config = { access: 'settings.manage' } as const;
  const response = { 204: z.null() };

  app.get(
    '/api/mail',
    {
      config,
      schema: {
        summary: 'List the mail that is waiting or has failed',
        querystring: listQuerySchema,
        response: { 200: unsentMailPageSchema },
      },
    },
    (request) => listUnsentMail(context.db, request.query),
  );

  app.post(
    '/api/mail/:id/retry',
    { config, schema: { summary: 'Try a mail again now', params: idParamsSchema, response } },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) =>
        retryMail(tx, request.params.id).then(() => null),
      );

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/mail/retry',
    { config, schema: { summary: 'Try all unsent mail again now', response } },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => retryAllMail(tx).then(() => null));

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/mail/test',
    { config, schema: { summary: 'Send yourself a test mail', response } },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => sendTestMail(tx).then(() => null));

      return reply.code(204).send(null);
    },
  );
}
