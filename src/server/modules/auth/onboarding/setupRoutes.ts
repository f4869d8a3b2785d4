import { linkHolderSchema } from '@contract/auth/links';
import { linkTokenSchema } from '@contract/auth/onboardingInputs';
import { sessionSchema } from '@contract/auth/session';
import { setupSchema } from '@contract/auth/sessionInputs';
import type { Context } from '@server/platform/context';
import { hashPassword } from '@server/platform/crypto/passwords';
import type { App } from '@server/platform/http/App';
import { withTransaction } from '@server/platform/transaction';

import { checkNewPassword } from '../passwords/checkNewPassword';
import { setSessionCookie } from '../sessions/cookie';
import { deviceOf } from '../sessions/devices';
import { startSession } from '../sessions/sessions';
import { createFirstAdmin } from './createFirstAdmin';
import { checkSetupToken, consumeSetupToken } from './setupToken';

export function setupRoutes(app: App, context: Context): void {
  app.post(
    '/api/setup/check',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Check the setup link',
        body: linkTokenSchema,
        response: { 200: linkHolderSchema },
      },
    },
    async (request) => {
      await checkSetupToken(context.db, request.body.token);

      return {};
    },
  );

  app.post(
    '/api/setup',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Create the first admin and sign in',
        body: setupSchema,
        response: { 201: sessionSchema },
      },
    },
    async (request, reply) => {
      const { token, name, email, password, sampleData } = request.body;

      const started = await withTransaction(context, async (tx) => {
        // The token comes first, so that nobody without it can make the server hash passwords.
        await consumeSetupToken(tx.db, token);
        await checkNewPassword(tx.db, password, { name, email });

        const passwordHash = await hashPassword(password);
        const actor = await createFirstAdmin(tx, { name, email, passwordHash }, sampleData);

        return startSession({ ...tx, actor }, false, deviceOf(request));
      });

      setSessionCookie(reply, context.settings, started);

      return reply.code(201).send(started.session);
    },
  );
}
