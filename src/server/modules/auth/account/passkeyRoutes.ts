import * as z from 'zod/mini';

import { newPasskeySchema, passkeyChangeSchema } from '@contract/auth/passkeyInputs';
import { creationOptionsSchema, passkeySchema, passkeysSchema } from '@contract/auth/passkeys';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';

import { activeSessionOf } from '../guard';
import { readPasskeys, removePasskey, renamePasskey, toPasskey } from '../passkeys/passkeys';
import { deviceOf } from '../sessions/devices';
import { addPasskey, creationOptions } from './addPasskey';

const PATH = '/api/account/passkeys';

export function passkeyRoutes(app: App, context: Context): void {
  app.get(
    PATH,
    {
      config: { access: 'signed-in', needsSession: true },
      schema: { summary: 'List your passkeys', response: { 200: passkeysSchema } },
    },
    async (request) => {
      const rows = await readPasskeys(context.db, actorOf(request).id);

      return { items: rows.map((row) => toPasskey(context, row)) };
    },
  );

  app.post(
    `${PATH}/options`,
    {
      config: { access: 'signed-in', needsConfirmation: true, isOpenBeforeEnrolment: true },
      schema: {
        summary: 'Get the options with which a browser creates a passkey',
        response: { 200: creationOptionsSchema },
      },
    },
    (request) => creationOptions(context, activeSessionOf(request)),
  );

  // Its challenge shows that this session was confirmed when the prompt opened.
  app.post(
    PATH,
    {
      config: { access: 'signed-in', needsSession: true, isOpenBeforeEnrolment: true },
      schema: {
        summary: 'Add the passkey that was created with those options',
        body: newPasskeySchema,
        response: { 201: passkeySchema },
      },
    },
    async (request, reply) => {
      const passkey = await withCallerTransaction(context, request, (tx) =>
        addPasskey(tx, activeSessionOf(request), deviceOf(request), request.body),
      );

      return reply.code(201).send(passkey);
    },
  );

  app.patch(
    `${PATH}/:id`,
    {
      config: { access: 'signed-in', needsSession: true },
      schema: {
        summary: 'Rename a passkey',
        params: idParamsSchema,
        body: passkeyChangeSchema,
        response: { 200: passkeySchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (tx) =>
        renamePasskey(tx, request.params.id, request.body),
      ),
  );

  app.delete(
    `${PATH}/:id`,
    {
      config: { access: 'signed-in', needsConfirmation: true },
      schema: { summary: 'Remove a passkey', params: idParamsSchema, response: { 204: z.null() } },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => removePasskey(tx, request.params.id));

      return reply.code(204).send(null);
    },
  );
}
