import * as z from 'zod/mini';

import { providerAnswerSchema } from '@contract/inputs/providers';
import { departureSchema, identityListSchema } from '@contract/providers';

import { sessionOf } from '../access/guard';
import { commitChange } from '../changes/commitChange';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema as params } from '../http/idParams';
import { comeBack, depart } from '../providers/roundTrip';
import { linkIdentity } from './identities';
import { listIdentities, unlinkIdentity } from './ownIdentities';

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
    async (request) => ({ items: await listIdentities(context.db, sessionOf(request).user.id) }),
  );

  app.post(
    '/api/account/identities/:id/flows',
    {
      config: confirmed,
      schema: { summary: 'Begin to link a provider', params, response: { 200: departureSchema } },
    },
    async (request, reply) => {
      const purpose = { provider: request.params.id, userId: sessionOf(request).user.id };

      return { url: await depart(context, reply, purpose) };
    },
  );

  app.post(
    '/api/account/identities/:id',
    {
      config,
      schema: {
        summary: 'Link the identity in a provider’s answer',
        params,
        body: providerAnswerSchema,
        response,
      },
    },
    async (request, reply) => {
      const actor = sessionOf(request).user;
      const purpose = { provider: request.params.id, userId: actor.id };
      const { identity } = await comeBack(context, request, purpose);

      await transact(context, (work) => linkIdentity({ ...work, actor }, identity));

      return reply.code(204).send(null);
    },
  );

  app.delete(
    '/api/account/identities/:id',
    { config: confirmed, schema: { summary: 'Unlink a provider', params, response } },
    async (request, reply) => {
      await commitChange(context, request, (change) => unlinkIdentity(change, request.params.id));

      return reply.code(204).send(null);
    },
  );
}
