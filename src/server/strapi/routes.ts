import * as z from 'zod/mini';

import { claimSchema, strapiSignInSchema, strapiSignOutSchema } from '@contract/inputs/strapi';
import { sessionSchema } from '@contract/session';

import type { Context } from '../context';
import type { App } from '../http/App';
import { notFound } from '../problems/ProblemError';
import { answerAdmission, arrivalOf } from '../session/admit';
import { findCookieSession } from '../session/identifyCaller';
import type { StrapiSettings } from '../settings/strapiSettings';
import type { AddSampleData } from '../setup/routes';
import { claimAccount } from './claimAccount';
import { signInWithJwt } from './signIn';
import { signOutWithJwt } from './signOut';

export function strapiRoutes(app: App, context: Context, addSampleData: AddSampleData): void {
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
      const arrival = await arrivalOf(context, request);
      const admission = await signInWithJwt(context, requireStrapi(), request.body, arrival);

      return answerAdmission(reply, context.settings, admission);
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
      await claimAccount(context, requireStrapi(), request.body, addSampleData);

      return reply.code(204).send(null);
    },
  );
}
