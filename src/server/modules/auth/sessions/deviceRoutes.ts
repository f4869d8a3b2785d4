import * as z from 'zod/mini';

import { devicesSchema } from '@contract/auth/account';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';

import { activeSessionOf } from '../guard';
import { endAllSessions, endDevice, endOtherDevices, listDevices } from './devices';

const PATH = '/api/account/sessions';

export function deviceRoutes(app: App, context: Context): void {
  app.get(
    PATH,
    {
      config: { access: 'signed-in', needsSession: true },
      schema: { summary: 'List where you are signed in', response: { 200: devicesSchema } },
    },
    async (request) => ({ items: await listDevices(context, activeSessionOf(request)) }),
  );

  app.delete(
    PATH,
    {
      config: { access: 'signed-in', needsConfirmation: true },
      schema: { summary: 'End all your other sessions', response: { 204: z.null() } },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) =>
        endOtherDevices(tx, activeSessionOf(request)),
      );

      return reply.code(204).send(null);
    },
  );

  app.delete(
    `${PATH}/:id`,
    {
      config: { access: 'signed-in', needsConfirmation: true },
      schema: {
        summary: 'End one of your sessions',
        params: idParamsSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => endDevice(tx, request.params.id));

      return reply.code(204).send(null);
    },
  );

  app.delete(
    '/api/sessions',
    {
      config: { access: 'settings.manage', needsConfirmation: true },
      schema: {
        summary: 'End every session of every user, except this one',
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) =>
        endAllSessions(tx, activeSessionOf(request)),
      );

      return reply.code(204).send(null);
    },
  );
}
