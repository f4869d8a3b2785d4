import * as z from 'zod/mini';

import { linkTokenSchema, newcomerSchema } from '@contract/inputs/entry';
import { linkHolderSchema } from '@contract/links';

import type { Context } from '../context';
import type { App } from '../http/App';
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
        body: newcomerSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await acceptInvitation(context, request.body);

      return reply.code(204).send(null);
    },
  );
}
