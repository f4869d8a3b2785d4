import * as z from 'zod/mini';

import { linkHolderSchema } from '@contract/auth/links';
import { linkTokenSchema, mailRequestSchema, signUpSchema } from '@contract/auth/onboardingInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';

import { mailOnRequest } from '../links/mailRequests';
import { assertCanRegister, readRegistration, register, sendConfirmation } from './register';

export function registrationRoutes(app: App, context: Context): void {
  const config = { access: 'public' } as const;
  const response = { 204: z.null() };

  app.post(
    '/api/registration',
    {
      config,
      schema: { summary: 'Ask for a registration link', body: mailRequestSchema, response },
    },
    async ({ body, ip: address }, reply) => {
      await assertCanRegister(context.db, body.email);

      await mailOnRequest(context, { purpose: 'registration', email: body.email, address }, (tx) =>
        sendConfirmation(tx, body),
      );

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/registration/check',
    {
      config,
      schema: {
        summary: 'Check a registration link',
        body: linkTokenSchema,
        response: { 200: linkHolderSchema },
      },
    },
    async ({ body }) => ({
      email: await readRegistration({ db: context.db, at: context.now() }, body.token),
    }),
  );

  app.post(
    '/api/registration/completion',
    {
      config,
      schema: { summary: 'Create an account from its link', body: signUpSchema, response },
    },
    async (request, reply) => {
      await register(context, request.body);

      return reply.code(204).send(null);
    },
  );
}
