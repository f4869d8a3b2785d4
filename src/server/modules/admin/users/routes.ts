import { userEditSchema, usersQuerySchema } from '@contract/users/userInputs';
import {
  changedUserSchema,
  impactSchema,
  userResponseSchema,
  userPageSchema,
} from '@contract/users/users';
import type { Context } from '@server/app/openContext';
import { activeSessionOf, sessionOf } from '@server/modules/auth/guard';
import { requireConfirmation } from '@server/modules/auth/sessions/confirmation';
import { countRelyingOn } from '@server/modules/requests/workflow/stuckRequests';
import { foldIdentifier, readAccount } from '@server/modules/users/users';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';

import { deactivate, reactivate } from './activation';
import { editUser } from './editUser';
import { listUsers } from './listUsers';
import { manageUser } from './manageUser';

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
      withCallerTransaction(context, request, (requested) =>
        manageUser(requested, request.params.id, (change, account) => {
          const { email = account.email } = request.body;

          // Whoever sets the address can have a reset link sent to it.
          if (foldIdentifier(email) !== account.email) {
            requireConfirmation(activeSessionOf(request), change.at);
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
      withCallerTransaction(context, request, (change) =>
        manageUser(change, request.params.id, deactivate),
      ),
  );

  app.delete(
    '/api/users/:id/deactivation',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Reactivate a user',
        params: idParamsSchema,
        response: { 200: userResponseSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (change) =>
        manageUser(change, request.params.id, reactivate),
      ),
  );
}
