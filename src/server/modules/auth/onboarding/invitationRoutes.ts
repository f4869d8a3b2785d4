import * as z from 'zod/mini';

import { linkHolderSchema } from '@contract/auth/links';
import { linkTokenSchema, signUpSchema } from '@contract/auth/onboardingInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';

import { readLinkAccount } from '../links/linkAccount';
import { acceptInvitation } from './acceptInvitation';

export function invitationRoutes(app: App, context: Context): void {
  const config = { access: 'public' } as const;

  app.post(
    '/api/invitation/check',
    {
      config,
      schema: {
        summary: 'Check an invitation link',
        body: linkTokenSchema,
        response: { 200: linkHolderSchema },
      },
    },
    async (request) => {
      const { email, name } = await readLinkAccount(context, 'invitation', request.body.token);

      return { email, name };
    },
  );

  app.post(
    '/api/invitation/completion',
    {
      config,
      schema: {
        summary: 'Accept an invitation',
        body: signUpSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await acceptInvitation(context, request.body);

      return reply.code(204).send(null);
    },
  );
}
