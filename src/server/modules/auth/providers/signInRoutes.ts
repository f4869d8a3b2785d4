import { providerCallbackSchema } from '@contract/auth/providerInputs';
import { authorizationUrlSchema } from '@contract/auth/providers';
import { sessionSchema } from '@contract/auth/session';
import type { Context } from '@server/app/openContext';
import type { App } from '@server/platform/http/App';
import { idParamsSchema as params } from '@server/platform/http/idParams';
import { withTransaction } from '@server/platform/transaction';

import { userForIdentity } from '../identities/userForIdentity';
import { admit, sendSignInResult, readClientInfo } from '../sessions/completeSignIn';
import { comeBack, depart } from './authorizationFlow';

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
      url: await depart(context, reply, { provider: request.params.id, userId: null }),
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
      const { identity, reception } = await comeBack(context, request, purpose);
      const arrival = await readClientInfo(context, request);

      const admission = await withTransaction(context, async (work) => {
        const actor = await userForIdentity(work, identity, reception);

        return admit({ ...work, actor }, context.settings, arrival, false);
      });

      return sendSignInResult(reply, context.settings, admission);
    },
  );
}
