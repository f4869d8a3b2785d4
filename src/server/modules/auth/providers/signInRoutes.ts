import { providerCallbackSchema } from '@contract/auth/providerInputs';
import { authorizationUrlSchema, sessionSchema } from '@contract/auth/session';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { idParamsSchema as params } from '@server/platform/http/idParams';
import { withTransaction } from '@server/platform/transaction';

import { userForIdentity } from '../identities/userForIdentity';
import { completeSignIn, readClientInfo, sendSignInResult } from '../sessions/completeSignIn';
import { finishAuthorization, startAuthorization } from './authorizationFlow';

export function providerSignInRoutes(app: App, context: Context): void {
  const config = { access: 'public' } as const;

  app.post(
    '/api/providers/:id/flows',
    {
      config,
      schema: {
        summary: 'Begin to sign in through a provider',
        params,
        response: { 200: authorizationUrlSchema },
      },
    },
    async (request, reply) => ({
      url: await startAuthorization(context, reply, { provider: request.params.id, userId: null }),
    }),
  );

  app.post(
    '/api/providers/:id/session',
    {
      config,
      schema: {
        summary: 'Sign in with a provider’s answer',
        params,
        body: providerCallbackSchema,
        response: { 200: sessionSchema },
      },
    },
    async (request, reply) => {
      const purpose = { provider: request.params.id, userId: null };
      const { identity, policy } = await finishAuthorization(context, request, purpose);
      const client = await readClientInfo(context, request);

      const result = await withTransaction(context, async (tx) => {
        const actor = await userForIdentity(tx, identity, policy);

        return completeSignIn({ ...tx, actor }, client, false);
      });

      return sendSignInResult(reply, context.settings, result);
    },
  );
}
