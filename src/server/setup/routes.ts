import { linkTokenSchema } from '@contract/inputs/entry';
import { setupSchema } from '@contract/inputs/session';
import { linkHolderSchema } from '@contract/links';
import { sessionSchema } from '@contract/session';

import type { Change } from '../changes/Change';
import type { Context } from '../context';
import type { App } from '../http/App';
import { checkNewPassword } from '../passwords/checkNewPassword';
import { hashPassword } from '../secrets/passwords';
import { setSessionCookie } from '../session/cookie';
import { deviceOf } from '../session/devices';
import { startSession } from '../session/sessions';
import type { FileStorage } from '../storage/FileStorage';
import { createUser } from '../users/users';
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
