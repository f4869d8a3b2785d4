import { userEditSchema, usersQuerySchema } from '@contract/users/userInputs';
import {
  changedUserSchema,
  impactSchema,
  managedUserSchema,
  userPageSchema,
  userResponseSchema,
} from '@contract/users/users';
import { activeSessionOf, requireConfirmation } from '@server/modules/auth';
import { countRelyingOn } from '@server/modules/requests';
import { foldIdentifier, readAccount } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { compress } from '@server/platform/http/compress';
import { idParamsSchema } from '@server/platform/http/idParams';

import { deactivate, reactivate } from './activation';
import { editUser } from './editUser';
import { listUsers, readManagedUser } from './listUsers';
import { manageUser } from './manageUser';

export function userRoutes(app: App, context: Context): void {
  app.get(
    '/api/users',
    {
      config: { access: 'users.manage' },
      onSend: compress,
      schema: {
        summary: 'List users by name',
        querystring: usersQuerySchema,
        response: { 200: userPageSchema },
      },
    },
    (request) => listUsers(context.db, actorOf(request), request.query),
  );

  app.get(
    '/api/users/:id',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: 'Read a user',
        params: idParamsSchema,
        response: { 200: managedUserSchema },
      },
    },
    (request) => readManagedUser({ db: context.db, actor: actorOf(request) }, request.params.id),
  );

  app.patch(
    '/api/users/:id',
    {
      config: { access: 'users.manage' },
      schema: {
        summary: "Change a user's name, address, username, role, manager or groups",
        params: idParamsSchema,
        body: userEditSchema,
        response: { 200: changedUserSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (requested) =>
        manageUser(requested, request.params.id, (tx, account) => {
          const { email = account.email } = request.body;

          // Whoever sets the address can have a reset link sent to it.
          if (foldIdentifier(email) !== account.email) {
            requireConfirmation(activeSessionOf(request), tx.at);
          }

          return editUser(tx, account, request.body);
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
      withCallerTransaction(context, request, (tx) =>
        manageUser(tx, request.params.id, deactivate),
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
      withCallerTransaction(context, request, (tx) =>
        manageUser(tx, request.params.id, reactivate),
      ),
  );
}
