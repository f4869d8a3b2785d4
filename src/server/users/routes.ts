import { userEditSchema, usersQuerySchema } from '@contract/inputs/users';
import { changedUserSchema, impactSchema, userAnswerSchema, userPageSchema } from '@contract/users';

import { liveSessionOf, sessionOf } from '../access/guard';
import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema } from '../http/idParams';
import { requireConfirmation } from '../session/confirmation';
import { deactivate, reactivate } from './activation';
import { editUser } from './editUser';
import { listUsers } from './listUsers';
import { manageUser } from './manageUser';
import { countRelyingOn } from './stuckRequests';
import { foldIdentifier, readAccount } from './users';

export function userRoutes(app: App, context: Context): void {
  app.get(
    '/api/users',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'List users by name',
        querystring: usersQuerySchema,
        response: { 200: userPageSchema },
      },
    },
    (request) => listUsers(context.db, sessionOf(request).user, request.query),
  );

  app.patch(
    '/api/users/:id',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: "Change a user's name, address, username or role",
        params: idParamsSchema,
        body: userEditSchema,
        response: { 200: changedUserSchema },
      },
    },
    (request) =>
      commitChange(context, request, (requested) =>
        manageUser(requested, request.params.id, (change, account) => {
          const { email = account.email } = request.body;

          // Whoever sets the address can have a reset link sent to it.
          if (foldIdentifier(email) !== account.email) {
            requireConfirmation(liveSessionOf(request), change.at);
          }

          return editUser(change, account, request.body);
        }),
      ),
  );

  app.get(
    '/api/users/:id/impact',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Count the requests that deactivating a user would leave stuck',
        params: idParamsSchema,
        response: { 200: impactSchema },
      },
    },
    async (request) => {
      const { id } = await readAccount(context.db, request.params.id);

      return { stuckRequests: await countRelyingOn(context.db, id) };
    },
  );

  app.post(
    '/api/users/:id/deactivation',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Deactivate a user, and end their sessions, tokens and links',
        params: idParamsSchema,
        response: { 200: changedUserSchema },
      },
    },
    (request) =>
      commitChange(context, request, (change) => manageUser(change, request.params.id, deactivate)),
  );

  app.delete(
    '/api/users/:id/deactivation',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Reactivate a user',
        params: idParamsSchema,
        response: { 200: userAnswerSchema },
      },
    },
    (request) =>
      commitChange(context, request, (change) => manageUser(change, request.params.id, reactivate)),
  );
}
