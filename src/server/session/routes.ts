import * as z from 'zod/mini';

import { credentialsSchema } from '@contract/inputs/session';
import { sessionSchema } from '@contract/session';

import { sessionOf } from '../access/guard';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import type { App } from '../http/App';
import { clearSessionCookie, setSessionCookie } from './cookie';
import { findCookieSession, isExpectedUser } from './identifyCaller';
import { endSession } from './sessions';
import { signIn } from './signIn';

export function sessionRoutes(app: App, context: Context): void {
  app.post(
    '/api/session',
    {
      config: { access: 'public' },
      schema: { summary: 'Sign in', body: credentialsSchema, response: { 200: sessionSchema } },
    },
    async (request, reply) => {
      const previous = await findCookieSession(context, request);
      const started = await signIn(context, request.body, { address: request.ip, previous });

      setSessionCookie(reply, context.settings, started);

      return started.session;
    },
  );

  app.get(
    '/api/session',
    {
      config: { access: 'signed-in' },
      schema: { summary: 'Read the current session', response: { 200: sessionSchema } },
    },
    async (request) => sessionOf(request),
  );

  app.delete(
    '/api/session',
    { config: { access: 'public' }, schema: { summary: 'Sign out', response: { 204: z.null() } } },
    async (request, reply) => {
      const session = await findCookieSession(context, request);

      // A late sign-out must not end the session of whoever has signed in since.
      if (session && isExpectedUser(request, session)) {
        await transact(context, (work) => endSession({ ...work, actor: session.user }, session));

        clearSessionCookie(reply, context.settings);
      }

      return reply.code(204).send(null);
    },
  );
}
