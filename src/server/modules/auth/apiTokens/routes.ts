import * as z from 'zod/mini';

import { apiTokensSchema, createdTokenSchema } from '@contract/auth/account';
import { newTokenSchema } from '@contract/auth/accountInputs';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';
import { listPermissions } from '@server/platform/module';

import { createToken, listTokens, revokeOwnTokens, revokeToken } from './apiTokens';

const PATH = '/api/account/tokens';

export function apiTokenRoutes(app: App, context: Context): void {
  const permissions = z.optional(z.array(z.enum(listPermissions(context.modules))));

  app.get(
    PATH,
    {
      config: { access: 'signed-in', needsSession: true },
      schema: { summary: 'List your API tokens', response: { 200: apiTokensSchema } },
    },
    async (request) => ({ items: await listTokens(context, actorOf(request).id) }),
  );

  app.post(
    PATH,
    {
      config: { access: 'signed-in', needsConfirmation: true },
      schema: {
        summary: 'Create an API token, which is shown this once',
        body: z.extend(newTokenSchema, { permissions }),
        response: { 201: createdTokenSchema },
      },
    },
    async (request, reply) => {
      const created = await withCallerTransaction(
        context,
        request,
        (tx) => createToken(tx, request.body),
        { isSecret: true },
      );

      return reply.code(201).send(created);
    },
  );

  app.delete(
    PATH,
    {
      config: { access: 'signed-in', needsSession: true },
      schema: { summary: 'Revoke all your API tokens', response: { 204: z.null() } },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, revokeOwnTokens);

      return reply.code(204).send(null);
    },
  );

  app.delete(
    `${PATH}/:id`,
    {
      config: { access: 'signed-in', needsSession: true },
      schema: {
        summary: 'Revoke an API token',
        params: idParamsSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => revokeToken(tx, request.params.id));

      return reply.code(204).send(null);
    },
  );
}
