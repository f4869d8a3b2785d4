import * as z from 'zod/mini';

import { newRoleSchema, roleChangeSchema, roleParamsSchema } from '@contract/users/roleInputs';
import { changedRoleSchema, roleListSchema, roleSchema } from '@contract/users/roles';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { listPermissions } from '@server/platform/module';

import { deleteRole } from './deleteRole';
import { listRoles } from './roles';
import { changeRole, createRole } from './saveRole';

export function roleRoutes(app: App, context: Context): void {
  const known = { permissions: z.array(z.enum(listPermissions(context.modules))) };

  app.get(
    '/api/roles',
    {
      config: { access: 'signed-in' },
      schema: { summary: 'List roles', response: { 200: roleListSchema } },
    },
    async () => ({ items: await listRoles(context.db) }),
  );

  app.post(
    '/api/roles',
    {
      config: { access: 'roles.manage', needsConfirmation: true },
      schema: {
        summary: 'Add a role',
        body: z.extend(newRoleSchema, known),
        response: { 201: roleSchema },
      },
    },
    async (request, reply) => {
      const role = await withCallerTransaction(context, request, (tx) =>
        createRole(tx, request.body),
      );

      return reply.code(201).send(role);
    },
  );

  app.put(
    '/api/roles/:key',
    {
      config: { access: 'roles.manage', needsConfirmation: true },
      schema: {
        summary: "Change a role's name and permissions",
        params: roleParamsSchema,
        body: z.extend(roleChangeSchema, known),
        response: { 200: changedRoleSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (tx) =>
        changeRole(tx, request.params.key, request.body),
      ),
  );

  app.delete(
    '/api/roles/:key',
    {
      config: { access: 'roles.manage' },
      schema: {
        summary: 'Delete a role that is not in use',
        params: roleParamsSchema,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => deleteRole(tx, request.params.key));

      return reply.code(204).send();
    },
  );
}
