import * as z from 'zod/mini';

import { sessionSchema } from '@contract/auth/session';
import { claimSchema, strapiSignInSchema, strapiSignOutSchema } from '@contract/auth/strapiInputs';
import type { Context } from '@server/platform/context';
import { notFound } from '@server/platform/errors/HttpError';
import type { App } from '@server/platform/http/App';

import { readClientInfo, sendSignInResult } from '../sessions/completeSignIn';
import { findCookieSession } from '../sessions/identifyCaller';
import { claimAccount } from './claimAccount';
import type { StrapiSettings } from './settings';
import { signInWithJwt } from './signIn';
import { signOutWithJwt } from './signOut';

export function strapiRoutes(app: App, context: Context): void {
  function requireStrapi(): StrapiSettings {
    if (!context.settings.strapi) {
      throw notFound();
    }

    return context.settings.strapi;
  }

  app.post(
    '/api/strapi/session',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Sign in with a JWT from Strapi',
        body: strapiSignInSchema,
        response: { 200: sessionSchema },
      },
    },
    async (request, reply) => {
      const client = await readClientInfo(context, request);
      const result = await signInWithJwt(context, requireStrapi(), request.body, client);

      return sendSignInResult(reply, context.settings, result);
    },
  );

  app.post(
    '/api/strapi/sign-out',
    {
      config: { access: 'public' },
      schema: {
        summary: 'End the sessions of a user who has set a new password in Strapi',
        body: strapiSignOutSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      const own = await findCookieSession(context, request);

      await signOutWithJwt(context, requireStrapi(), request.body, own);

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/strapi/claim',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Connect the account of a setup, invitation or reset link to a Strapi user',
        body: claimSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await claimAccount(context, requireStrapi(), request.body);

      return reply.code(204).send(null);
    },
  );
}
