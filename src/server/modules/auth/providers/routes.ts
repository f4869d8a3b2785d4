import * as z from 'zod/mini';

import { newProviderSchema, providerEditSchema } from '@contract/auth/providerInputs';
import {
  providerListSchema,
  providerSchema,
  providerTestResultSchema,
} from '@contract/auth/providers';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema as params } from '@server/platform/http/idParams';

import { diagnose } from './diagnose';
import { listProviders, openProvider, redirectUriOf } from './providers';
import { addProvider, changeProvider, deleteProvider } from './saveProvider';

export function providerRoutes(app: App, context: Context): void {
  const config = { access: 'settings.manage' } as const;
  const confirmed = { ...config, needsConfirmation: true };

  app.get(
    '/api/providers',
    { config, schema: { summary: 'List the providers', response: { 200: providerListSchema } } },
    async () => ({
      items: await listProviders(context.db),
      redirectBase: redirectUriOf(context, ''),
    }),
  );

  app.post(
    '/api/providers',
    {
      config: confirmed,
      schema: {
        summary: 'Add a provider',
        body: newProviderSchema,
        response: { 201: providerSchema },
      },
    },
    async (request, reply) => {
      const provider = await withCallerTransaction(context, request, (tx) =>
        addProvider(tx, request.body),
      );

      return reply.code(201).send(provider);
    },
  );

  app.put(
    '/api/providers/:id',
    {
      config: confirmed,
      schema: {
        summary: 'Change a provider',
        params,
        body: providerEditSchema,
        response: { 200: providerSchema },
      },
    },
    (request) =>
      withCallerTransaction(context, request, (tx) =>
        changeProvider(tx, { ...request.body, id: request.params.id }),
      ),
  );

  app.delete(
    '/api/providers/:id',
    {
      config: confirmed,
      schema: {
        summary: 'Delete a provider and its identities',
        params,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => deleteProvider(tx, request.params.id));

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/providers/:id/test',
    {
      config,
      schema: { summary: 'Test a provider', params, response: { 200: providerTestResultSchema } },
    },
    async ({ params: { id } }) => ({
      finding: await diagnose(await openProvider(context, id), redirectUriOf(context, id)),
    }),
  );
}
