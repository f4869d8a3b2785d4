import * as z from 'zod/mini';

import { authenticatorKeySchema, recoveryCodesSchema } from '@contract/auth/account';
import { codeSchema } from '@contract/auth/sessionInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { activeSessionOf } from '../guard';
import { resetSecondFactor } from '../secondFactor/secondFactors';
import { finishEnrolment, renewRecoveryCodes, startEnrolment } from './enrolment';

const PATH = '/api/account/second-factor';

export function secondFactorRoutes(app: App, context: Context): void {
  const config = { access: 'signed-in', needsConfirmation: true } as const;

  app.post(
    `${PATH}/key`,
    {
      config: { ...config, isOpenBeforeEnrolment: true },
      schema: {
        summary: 'Get a new key for an authenticator app',
        response: { 200: authenticatorKeySchema },
      },
    },
    (request) => startEnrolment(context, activeSessionOf(request)),
  );

  app.post(
    PATH,
    {
      config: { ...config, isOpenBeforeEnrolment: true },
      schema: {
        summary: 'Turn the second factor on, with a code made from that key',
        body: codeSchema,
        response: { 200: recoveryCodesSchema },
      },
    },
    async (request) => ({
      recoveryCodes: await finishEnrolment(context, request, request.body.code),
    }),
  );

  app.post(
    `${PATH}/recovery-codes`,
    {
      config,
      schema: { summary: 'Replace your recovery codes', response: { 200: recoveryCodesSchema } },
    },
    (request) =>
      withCallerTransaction(
        context,
        request,
        async (tx) => ({ recoveryCodes: await renewRecoveryCodes(tx) }),
        { isSecret: true },
      ),
  );

  // Allowed even if a second factor is required, because that is how users move to a new phone.
  app.delete(
    PATH,
    { config, schema: { summary: 'Remove your second factor', response: { 204: z.null() } } },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => resetSecondFactor(tx, tx.actor.id));

      return reply.code(204).send(null);
    },
  );
}
