import * as z from 'zod/mini';

import { devicesSchema } from '@contract/account';

import { liveSessionOf } from '../access/guard';
import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema } from '../http/idParams';
import { endDevice, endOtherDevices, listDevices } from './devices';

const PATH = '/api/account/sessions';

export function deviceRoutes(app: App, context: Context): void {
  app.get(
    PATH,
    {
      config: { access: 'signed-in', needsSession: true },
      schema: { summary: 'List where you are signed in', response: { 200: devicesSchema } },
    },
    async (request) => ({ items: await listDevices(context, liveSessionOf(request)) }),
  );

  app.delete(
    PATH,
    {
      config: { access: 'signed-in', needsConfirmation: true },
      schema: { summary: 'End all your other sessions', response: { 204: z.null() } },
    },
    async (request, reply) => {
      await commitChange(context, request, (change) =>
        endOtherDevices(change, liveSessionOf(request)),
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
      await commitChange(context, request, (change) => endDevice(change, request.params.id));

      return reply.code(204).send(null);
    },
  );
}
