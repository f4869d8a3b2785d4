import { providerAnswerSchema } from '@contract/inputs/providers';
import { departureSchema } from '@contract/providers';
import { sessionSchema } from '@contract/session';

import { transact } from '../changes/transact';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema as params } from '../http/idParams';
import { userForIdentity } from '../identities/userForIdentity';
import { admit, answerAdmission, arrivalOf } from '../session/admit';
import { comeBack, depart } from './roundTrip';

export function providerSignInRoutes(app: App, context: Context): void {
  const config = { access: 'public' } as const;

  app.post(
    '/api/providers/:id/flows',
    {
      config,
      schema: {
        summary: 'Begin to sign in through a provider',
        params,
        response: { 200: departureSchema },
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
        body: providerAnswerSchema,
        response: { 200: sessionSchema },
      },
    },
    async (request, reply) => {
      const purpose = { provider: request.params.id, userId: null };
      const { identity, reception } = await comeBack(context, request, purpose);
      const arrival = await arrivalOf(context, request);

      const admission = await transact(context, async (work) => {
        const actor = await userForIdentity(work, identity, reception);

        return admit({ ...work, actor }, context.settings, arrival, false);
      });

      return answerAdmission(reply, context.settings, admission);
    },
  );
}
