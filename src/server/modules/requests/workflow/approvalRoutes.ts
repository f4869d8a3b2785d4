import type { FastifyRequest } from 'fastify';

import { bulkResponseSchema } from '@contract/requests/bulkDecisions';
import { requestDetailSchema } from '@contract/requests/requestDetail';
import {
  bulkDecisionSchema,
  decisionSchema,
  decisionsToSignSchema,
} from '@contract/requests/requestInputs';
import { decisionChallengeSchema } from '@contract/requests/signedDecisions';
import { activeSessionOf } from '@server/modules/auth';
import { hasPermission } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { HttpError } from '@server/platform/errors/HttpError';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { idParamsSchema } from '@server/platform/http/idParams';
import { withTransaction, type Actor } from '@server/platform/transaction';

import { decideEach, decideRequest } from './decideRequest';
import { withRequestsLocked, withRequestTransaction } from './requestTransaction';
import { issueChallenge } from './signing/issueChallenge';

export function approvalRoutes(app: App, context: Context): void {
  app.post(
    '/api/requests/:id/decisions',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Approve, reject or return a request',
        params: idParamsSchema,
        body: decisionSchema,
        response: { 200: requestDetailSchema },
      },
    },
    (request) =>
      withRequestTransaction(context, request, decideRequest, request.body, {
        input: withoutSignature(request),
      }).catch((error: unknown) => {
        // The step's rules alone say who may decide it. This only picks the error: someone who can
        // decide nothing gets a 403, whatever else is wrong with the call.
        assertMayDecide(actorOf(request));

        throw error;
      }),
  );

  app.post(
    '/api/decisions',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Approve or reject many requests, each on its own',
        body: bulkDecisionSchema,
        response: { 200: bulkResponseSchema },
      },
    },
    (request) =>
      withRequestsLocked(
        context,
        request,
        request.body.items.map(({ id }) => id),
        async (tx) => {
          assertMayDecide(tx.actor);

          return { outcomes: await decideEach(tx, request.body) };
        },
        { input: withoutSignature(request) },
      ),
  );

  app.post(
    '/api/decisions/challenge',
    {
      config: { access: 'signed-in', needsSession: true },
      schema: {
        summary: 'Get one challenge with which a passkey signs these decisions',
        body: decisionsToSignSchema,
        response: { 200: decisionChallengeSchema },
      },
    },
    (request) => {
      const actor = actorOf(request);

      assertMayDecide(actor);

      // The idempotency key is ignored, since a stored challenge would have expired on a retry.
      return withTransaction(context, (tx) => issueChallenge({ ...tx, actor }, request.body), {
        lock: 'shared',
      });
    },
  );
}

/** Managers and delegates need no permission, so the routes cannot ask for one. */
function assertMayDecide(actor: Actor): void {
  if (!hasPermission(actor, 'requests.decide') && !actor.decidesForOthers) {
    throw new HttpError('forbidden', 'This needs the permission requests.decide.');
  }
}

/** A retry is the same call with or without its signature. Throws if an API token brings one. */
function withoutSignature(request: FastifyRequest<{ Body: { signature?: object } }>): object {
  const { signature, ...input } = request.body;

  if (signature) {
    activeSessionOf(request);
  }

  return input;
}
