import { linkHolderSchema } from '@contract/auth/links';
import { linkTokenSchema } from '@contract/auth/onboardingInputs';
import { sessionSchema } from '@contract/auth/session';
import { setupSchema } from '@contract/auth/sessionInputs';
import type { Context } from '@server/app/openContext';
import { createUser } from '@server/modules/users/users';
import type { Change } from '@server/platform/Change';
import { hashPassword } from '@server/platform/crypto/passwords';
import type { App } from '@server/platform/http/App';
import type { FileStorage } from '@server/platform/storage/FileStorage';

import { checkNewPassword } from '../checkNewPassword';
import { setSessionCookie } from '../sessions/cookie';
import { deviceOf } from '../sessions/devices';
import { startSession } from '../sessions/sessions';
import { checkSetupToken, spendSetupToken } from './setupToken';

/** Handed in by the entry point, so that the server does not depend on `mocks/`. */
export type AddSampleData = (change: Change, storage: FileStorage) => Promise<void>;

export function setupRoutes(app: App, context: Context, addSampleData: AddSampleData): void {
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

      const started = await context.db.transaction().execute(async (db) => {
        // The token comes first, so that nobody without it can make the server hash passwords.
        await spendSetupToken(db, token);
        checkNewPassword(password, { name, email });

        const at = context.now();
        const passwordHash = await hashPassword(password);
        const actor = await createUser({ db, at }, { name, email, role: 'admin', passwordHash });

        if (sampleData) {
          await addSampleData({ db, actor, at }, context.storage);
        }

        return startSession({ db, actor, at }, context.settings, false, deviceOf(request));
      });

      setSessionCookie(reply, context.settings, started);

      return reply.code(201).send(started.session);
    },
  );
}
