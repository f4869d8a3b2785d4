import { inviteeSchema } from '@contract/users/userInputs';
import { userResponseSchema, userLinkSchema } from '@contract/users/users';
import type { Context } from '@server/app/openContext';
import {
  clearSecondFactor,
  signOutEverywhere,
} from '@server/modules/auth/account/signOutEverywhere';
import { inviteUser, reinvite } from '@server/modules/auth/onboarding/invite';
import { issueResetLink } from '@server/modules/auth/passwordReset/issueResetLink';
import { administer, announceUsers, assertCanGrantRole } from '@server/modules/users/authorize';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';

import { commitLink } from './commitLink';
import { readManagedUser } from './listUsers';
import { manageUser } from './manageUser';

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

        await assertCanGrantRole(change, request.body.role);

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
        response: { 200: userResponseSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (requested) =>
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
        response: { 200: userResponseSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (requested) =>
        manageUser(requested, request.params.id, signOutEverywhere),
      ),
  );
}
