import * as z from 'zod/mini';

import { inboxPageSchema, mailPreferenceSchema } from '@contract/notifications/inbox';
import {
  inboxQuerySchema,
  mailChangeSchema,
  readMarkSchema,
} from '@contract/notifications/inboxInputs';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { compress } from '@server/platform/http/compress';

import { listInbox, markRead, readMailPreference, saveMailPreference } from './inbox';

export function inboxRoutes(app: App, context: Context): void {
  app.get(
    '/api/notifications',
    {
      config: { access: 'signed-in' },
      onSend: compress,
      schema: {
        summary: 'List your notifications, latest first',
        querystring: inboxQuerySchema,
        response: { 200: inboxPageSchema },
      },
    },
    (request) => listInbox(context.db, actorOf(request), request.query),
  );

  app.post(
    '/api/notifications/read',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Mark your notifications as read',
        body: readMarkSchema,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => markRead(tx, request.body.requestId), {
        lock: 'shared',
      });

      return reply.code(204).send();
    },
  );

  app.get(
    '/api/account/mail',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Read when you are mailed about requests',
        response: { 200: mailPreferenceSchema },
      },
    },
    (request) => readMailPreference(context.db, actorOf(request).id),
  );

  app.put(
    '/api/account/mail',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Choose mail at once, a daily digest or none',
        body: mailChangeSchema,
        response: { 200: mailPreferenceSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (tx) => saveMailPreference(tx, request.body), {
        lock: 'shared',
      }),
  );
}
