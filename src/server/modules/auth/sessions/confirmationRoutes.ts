import * as z from 'zod/mini';

import { passkeyConfirmationSchema } from '@contract/auth/passkeyInputs';
import { assertionOptionsSchema, confirmationMethodsSchema } from '@contract/auth/passkeys';
import { confirmationSchema } from '@contract/auth/sessionInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';

import { activeSessionOf } from '../guard';
import { assertionOptions } from '../passkeys/assertions';
import { issueChallenge } from '../passkeys/challenges';
import { listCredentials } from '../passkeys/passkeys';
import { confirmByPasskey, confirmByPassword, readConfirmationMethods } from './confirmation';
import { setRenewedCookie } from './cookie';

const PATH = '/api/session/confirmation';

/** A confirmation opens the sensitive routes for ten minutes, and replaces the session cookie. */
export function confirmationRoutes(app: App, context: Context): void {
  const config = { access: 'signed-in', needsSession: true, isOpenBeforeEnrolment: true } as const;

  app.get(
    PATH,
    {
      config,
      schema: {
        summary: 'Read how you can confirm a sensitive change',
        response: { 200: confirmationMethodsSchema },
      },
    },
    (request) => readConfirmationMethods(context, activeSessionOf(request)),
  );

  app.post(
    PATH,
    {
      config,
      schema: {
        summary: 'Give your password again, which opens the sensitive routes for ten minutes',
        body: confirmationSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      const renewed = await confirmByPassword(context, activeSessionOf(request), request.body);

      setRenewedCookie(reply, context.settings, renewed);

      return reply.code(204).send(null);
    },
  );

  app.post(
    `${PATH}/passkey/options`,
    {
      config,
      schema: {
        summary: 'Get a challenge for confirming with a passkey',
        response: { 200: assertionOptionsSchema },
      },
    },
    async (request) => {
      const { id, user } = activeSessionOf(request);
      const credentials = await listCredentials(context.db, context, user.id);

      return assertionOptions(context, issueChallenge(context, `confirm:${id}`), credentials);
    },
  );

  app.post(
    `${PATH}/passkey`,
    {
      config,
      schema: {
        summary: 'Confirm with a passkey',
        body: passkeyConfirmationSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      const { assertion } = request.body;
      const renewed = await confirmByPasskey(context, activeSessionOf(request), assertion);

      setRenewedCookie(reply, context.settings, renewed);

      return reply.code(204).send(null);
    },
  );
}
