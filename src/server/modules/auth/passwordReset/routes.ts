import * as z from 'zod/mini';

import { linkHolderSchema } from '@contract/auth/links';
import {
  linkTokenSchema,
  mailRequestSchema,
  passwordChoiceSchema,
} from '@contract/auth/onboardingInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';

import { readLinkAccount } from '../links/linkAccount';
import { mailOnRequest } from '../links/mailRequests';
import { resetPassword, sendResetLink } from './resetPassword';

export function passwordResetRoutes(app: App, context: Context): void {
  const config = { access: 'public' } as const;
  const response = { 204: z.null() };

  app.post(
    '/api/password-reset',
    { config, schema: { summary: 'Ask for a reset link', body: mailRequestSchema, response } },
    async ({ body, ip: address }, reply) => {
      await mailOnRequest(context, { purpose: 'passwordReset', email: body.email, address }, (tx) =>
        sendResetLink(tx, body),
      );

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/password-reset/check',
    {
      config,
      schema: {
        summary: 'Check a reset link',
        body: linkTokenSchema,
        response: { 200: linkHolderSchema },
      },
    },
    async (request) => {
      const { email, name } = await readLinkAccount(context, 'passwordReset', request.body.token);

      return { email, name };
    },
  );

  app.post(
    '/api/password-reset/completion',
    { config, schema: { summary: 'Choose a new password', body: passwordChoiceSchema, response } },
    async (request, reply) => {
      await resetPassword(context, request.body);

      return reply.code(204).send(null);
    },
  );
}
