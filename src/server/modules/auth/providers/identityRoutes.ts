import * as z from 'zod/mini';

import { providerCallbackSchema } from '@contract/auth/providerInputs';
import { identityListSchema } from '@contract/auth/providers';
import { authorizationUrlSchema } from '@contract/auth/session';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema as params } from '@server/platform/http/idParams';
import { withTransaction } from '@server/platform/transaction';

import { linkIdentity } from '../identities/identities';
import { listIdentities, unlinkIdentity } from '../identities/ownIdentities';
import { finishAuthorization, startAuthorization } from './authorizationFlow';

/** `:id` is a provider's. */
export function identityRoutes(app: App, context: Context): void {
  const config = { access: 'signed-in', needsSession: true } as const;
  const confirmed = { ...config, needsConfirmation: true };
  const response = { 204: z.null() };

  app.get(
    '/api/account/identities',
    {
      config,
      schema: {
        summary: 'List the providers that you have linked, or could',
        response: { 200: identityListSchema },
      },
    },
    async (request) => ({ items: await listIdentities(context.db, actorOf(request).id) }),
  );

  app.post(
    '/api/account/identities/:id/flows',
    {
      config: confirmed,
      schema: {
        summary: 'Begin to link a provider',
        params,
        response: { 200: authorizationUrlSchema },
      },
    },
    async (request, reply) => {
      const purpose = { provider: request.params.id, userId: actorOf(request).id };

      return { url: await startAuthorization(context, reply, purpose) };
    },
  );

  app.post(
    '/api/account/identities/:id',
    {
      config,
      schema: {
        summary: 'Link the identity in a provider’s answer',
        params,
        body: providerCallbackSchema,
        response,
      },
    },
    async (request, reply) => {
      const actor = actorOf(request);
      const purpose = { provider: request.params.id, userId: actor.id };
      const { identity } = await finishAuthorization(context, request, purpose);

      await withTransaction(context, (tx) => linkIdentity({ ...tx, actor }, identity));

      return reply.code(204).send(null);
    },
  );

  app.delete(
    '/api/account/identities/:id',
    { config: confirmed, schema: { summary: 'Unlink a provider', params, response } },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => unlinkIdentity(tx, request.params.id));

      return reply.code(204).send(null);
    },
  );
}
