import { inviteeSchema } from '@contract/users/userInputs';
import { userLinkSchema, userResponseSchema } from '@contract/users/users';
import {
  clearSecondFactor,
  inviteUser,
  issueResetLink,
  reinvite,
  signOutEverywhere,
} from '@server/modules/auth';
import { assertCanGrantRole, publishUsersChanged, reauthorize } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';

import { withLinkTransaction } from './linkTransaction';
import { readManagedUser } from './listUsers';
import { manageUser } from './manageUser';

/** Admin routes for a user's access: invitations, reset links, second factor and sessions. */
export function userAccessRoutes(app: App, context: Context): void {
  app.post(
    '/api/users',
    {
      config: { access: 'users.manage' },
      schema: { summary: 'Invite a user', body: inviteeSchema, response: { 201: userLinkSchema } },
    },
    async (request, reply) => {
      const invitation = await withLinkTransaction(context, request, async (requested) => {
        const tx = await reauthorize(requested, 'users.manage');

        await assertCanGrantRole(tx, request.body.role);

        const { user, link } = await inviteUser(tx, request.body);

        await publishUsersChanged(tx);

        return { user: await readManagedUser(tx, user.id), link };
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
      withLinkTransaction(context, request, (requested) =>
        manageUser(requested, request.params.id, async (tx, { id }) => ({
          link: (await reinvite(tx, id)).link,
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
      withLinkTransaction(context, request, (requested) =>
        manageUser(requested, request.params.id, async (tx, { id }) => ({
          link: await issueResetLink(tx, id),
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
