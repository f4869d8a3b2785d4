import * as z from 'zod/mini';

import { passkeySignInSchema } from '@contract/auth/passkeyInputs';
import { assertionOptionsSchema } from '@contract/auth/passkeys';
import { sessionSchema } from '@contract/auth/session';
import { codeSchema, credentialsSchema } from '@contract/auth/sessionInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withTransaction } from '@server/platform/transaction';

import { sessionOf } from '../guard';
import { assertionOptions } from '../passkeys/assertions';
import { issueChallenge } from '../passkeys/challenges';
import { readClientInfo, sendSignInResult } from './completeSignIn';
import { clearChallengeCookie, clearSessionCookie, readChallengeCookie } from './cookie';
import { findCookieSession, isExpectedUser } from './identifyCaller';
import { endSession } from './sessions';
import { signIn } from './signIn';
import { signInWithPasskey } from './signInWithPasskey';
import { verifySecondFactor } from './verifySecondFactor';

export function sessionRoutes(app: App, context: Context): void {
  app.post(
    '/api/session',
    {
      config: { access: 'public' },
      schema: { summary: 'Sign in', body: credentialsSchema, response: { 200: sessionSchema } },
    },
    async (request, reply) => {
      const result = await signIn(context, request.body, await readClientInfo(context, request));

      return sendSignInResult(reply, context.settings, result);
    },
  );

  app.post(
    '/api/session/second-factor',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Finish signing in, with a code from the app or a recovery code',
        body: codeSchema,
        response: { 200: sessionSchema },
      },
    },
    async (request, reply) => {
      const challenge = readChallengeCookie(request, context.settings);
      const client = await readClientInfo(context, request);
      const started = await verifySecondFactor(context, challenge, request.body.code, client);

      clearChallengeCookie(reply, context.settings);

      return sendSignInResult(reply, context.settings, started);
    },
  );

  app.post(
    '/api/session/passkey/options',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Get a challenge for signing in with a passkey',
        response: { 200: assertionOptionsSchema },
      },
    },
    async () => assertionOptions(context, issueChallenge(context, 'sign-in')),
  );

  app.post(
    '/api/session/passkey',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Sign in with a passkey',
        body: passkeySignInSchema,
        response: { 200: sessionSchema },
      },
    },
    async (request, reply) => {
      const pendingToken = readChallengeCookie(request, context.settings);
      const client = await readClientInfo(context, request);
      const started = await withTransaction(
        context,
        (tx) => signInWithPasskey(tx, request.body, client, pendingToken),
        { lock: 'shared' },
      );

      clearChallengeCookie(reply, context.settings);

      return sendSignInResult(reply, context.settings, started);
    },
  );

  app.get(
    '/api/session',
    {
      config: { access: 'signed-in', isOpenBeforeEnrolment: true },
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
        await withTransaction(
          context,
          (tx) => endSession({ ...tx, actor: session.user }, session),
          { lock: 'shared' },
        );

        clearSessionCookie(reply, context.settings);
      }

      return reply.code(204).send(null);
    },
  );
}
