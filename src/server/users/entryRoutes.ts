import { inviteeSchema } from '@contract/inputs/users';
import { userAnswerSchema, userLinkSchema } from '@contract/users';

import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema } from '../http/idParams';
import { inviteUser, reinvite } from '../invitations/invite';
import { issueResetLink } from '../passwordReset/issueResetLink';
import { administer, announceUsers, refuseUnlessGrantable } from './administer';
import { commitLink } from './commitLink';
import { readManagedUser } from './listUsers';
import { manageUser } from './manageUser';
import { clearSecondFactor, signOutEverywhere } from './signOut';

/** How an admin lets someone in, or back in, and signs them out. */
export function userEntryRoutes(app: App, context: Context): void {
  app.post(
    '/api/users',
    {
      config: { access: 'users.manage' },
      schema: { summary: 'Invite a user', body: inviteeSchema, response: { 201: userLinkSchema } },
    },
    async (request, reply) => {
      const invitation = await commitLink(context, request, async (requested) => {
        const change = await administer(requested, 'users.manage');

        await refuseUnlessGrantable(change, request.body.role);

        const { user, link } = await inviteUser(change, request.body);

        await announceUsers(change);

        return { user: await readManagedUser(change, user.id), link };
      });

      return reply.code(201).send(invitation);
    },
  );

  app.post(
    '/api/users/:id/invitation',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Invite a user again, with a new link',
        params: idParamsSchema,
        response: { 200: userLinkSchema },
      },
    },
    (request) =>
      commitLink(context, request, (requested) =>
        manageUser(requested, request.params.id, async (change, { id }) => ({
          link: (await reinvite(change, id)).link,
        })),
      ),
  );

  app.post(
    '/api/users/:id/reset-link',
    {
      config: { access: 'users.manage', needsConfirmation: true },
      schema: {
        summary: 'Make a password-reset link to hand to a user',
        params: idParamsSchema,
        response: { 200: userLinkSchema },
      },
    },
    (request) =>
      commitLink(context, request, (requested) =>
        manageUser(requested, request.params.id, async (change, { id }) => ({
          link: await issueResetLink(change, id),
        })),
      ),
  );

  app.delete(
    '/api/users/:id/second-factor',
    {
      config: { access: 'users.manage', needsConfirmation: true },
      schema: {
        summary: "Remove a user's second factor, and end their sessions",
        params: idParamsSchema,
        response: { 200: userAnswerSchema },
      },
    },
    (request) =>
      commitChange(context, request, (requested) =>
        manageUser(requested, request.params.id, clearSecondFactor),
      ),
  );

  app.delete(
    '/api/users/:id/sessions',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: "End all of a user's sessions",
        params: idParamsSchema,
        response: { 200: userAnswerSchema },
      },
    },
    (request) =>
      commitChange(context, request, (requested) =>
        manageUser(requested, request.params.id, signOutEverywhere),
      ),
  );
}
