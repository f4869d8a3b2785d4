import * as z from 'zod/mini';

import { listQuerySchema } from '@contract/inputs/lists';
import { unsentMailPageSchema } from '@contract/mail';

import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema } from '../http/idParams';
import { listUnsentMail, retryMail } from './outbox';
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
      await commitChange(context, request, (change) =>
        retryMail(change, request.params.id).then(() => null),
      );

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/mail/test',
    { config, schema: { summary: 'Send yourself a test mail', response } },
    async (request, reply) => {
      await commitChange(context, request, (change) => sendTestMail(change).then(() => null));

      return reply.code(204).send(null);
    },
  );
}
