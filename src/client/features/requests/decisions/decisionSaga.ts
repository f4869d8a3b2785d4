import { createAction } from '@reduxjs/toolkit';
import { put, type SagaGenerator, select, takeEvery } from 'typed-redux-saga';

import { getAssertion, PASSKEY_CANCELLED } from '@client/api/authenticator';
import { type Call, callApi, withQuery } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { replace, selectLocation } from '@client/api/router';
import { fromContext } from '@client/api/services';
import { noticeRaised } from '@client/features/loading';
import { send } from '@client/features/outbox';
import { promptCancelled } from '@client/features/session';
import { type BulkOutcome, bulkResponseSchema } from '@contract/requests/bulkDecisions';
import type { Decision, DecisionsToSign } from '@contract/requests/requestInputs';
import { numberOf, type RequestSummary } from '@contract/requests/requests';
import { decisionChallengeSchema } from '@contract/requests/signedDecisions';

import { actionOn } from '../api';
import { decisionActions, reviewActions } from './slice';
import { text } from './texts';

export type Subject = Pick<RequestSummary, 'id' | 'version' | 'number' | 'reference' | 'title'>;

export interface BulkResponse {
  outcomes: BulkOutcome[];
}

/** A review opens `nextId` after the decision, or returns to the list if that is null. */
export interface ReviewStep {
  nextId: string | null;
  requiresSignature: boolean;
}

/** `key` is that of the form with the comment. */
export const decisionMade = createAction<
  { key: string; request: Subject; review?: ReviewStep } & Pick<Decision, 'decision' | 'comment'>,
  'decisions/made'
>('decisions/made');

export const decisionsMadeInBulk = createAction<
  { key: string } & DecisionsToSign,
  'decisions/madeInBulk'
>('decisions/madeInBulk');

const events = {
  approve: 'requests/approved',
  reject: 'requests/rejected',
  return: 'requests/returned',
};

const needsSignature = (error?: { code: string }): boolean => error?.code === 'signature_required';

/** Every decision: on a request's page, in the review, and in bulk. */
export function* decisionSaga(): SagaGenerator<void> {
  yield* takeEvery(decisionMade.match, decide);
  yield* takeEvery(decisionsMadeInBulk.match, decideInBulk);
}

function* decide({ payload }: ReturnType<typeof decisionMade>): SagaGenerator<void> {
  const { key, request, decision, comment, review } = payload;
  const { id, version, title } = request;
  const write = actionOn(id, 'decisions', events[decision], { decision, version, comment });

  yield* put(decisionActions.sent({ id, number: numberOf(request), title }));

  // The review does not wait for the server, unless the approver has to see what they sign.
  if (review && !review.requiresSignature) {
    yield* moveOn(request, review);
  }

  // Once they have moved on, they may think that it is done.
  const stopAsking = (yield* fromContext('page')).askBeforeLeaving();

  const { data, error } = yield* send(key, {
    ...write,
    *deliver(unsigned) {
      const result = yield* callApi(unsigned);

      return needsSignature(result.error)
        ? yield* sendSigned(unsigned, { decision, comment, items: [{ id, version }] })
        : result;
    },
  });

  stopAsking();

  if (error) {
    yield* put(decisionActions.failed({ id, error }));

    return;
  }

  yield* put(decisionActions.stored({ id }));
  yield* put(noticeRaised(text(`${decision}Done`, { number: data.number })));

  if (review?.requiresSignature) {
    yield* moveOn(request, review);
  }
}

function* moveOn({ id, version }: Subject, { nextId }: ReviewStep): SagaGenerator<void> {
  const { pathname, search } = yield* select(selectLocation);
  const query = Object.fromEntries(new URLSearchParams(search));

  yield* put(reviewActions.movedOn({ id, version }));

  // The approver may have left while a signed decision was in flight.
  if (query.open === id) {
    yield* put(replace(withQuery(pathname, { ...query, open: nextId ?? undefined })));
  }
}

function* decideInBulk({ payload }: ReturnType<typeof decisionsMadeInBulk>): SagaGenerator<void> {
  const { key, ...decisions } = payload;

  yield* send<BulkResponse>(key, {
    method: 'POST',
    path: '/api/decisions',
    body: decisions,
    schema: bulkResponseSchema,
    event: 'requests/decidedInBulk',
    invalidates: ['Requests', 'Request'],
    // If every decision failed, the comment is kept for a retry.
    keepsDraft: ({ outcomes }) => !outcomes.some(({ status }) => status),
    onSent: () => [reviewActions.deselected(decisions.items)],
    deliver: (unsigned) => deliverInBulk(unsigned, decisions),
  });
}

function* deliverInBulk(
  unsigned: Call<BulkResponse>,
  decisions: DecisionsToSign,
): SagaGenerator<Result<BulkResponse>> {
  const first = yield* callApi(unsigned);
  const outcomes = first.data?.outcomes ?? [];
  const items = decisions.items.filter((_item, at) => needsSignature(outcomes[at]?.problem));

  if (items.length === 0) {
    return first;
  }

  // One passkey prompt signs all of those that need it.
  const rest = { ...decisions, items };
  const idempotencyKey = `${unsigned.idempotencyKey}:signed`;
  const { data, error } = yield* sendSigned({ ...unsigned, body: rest, idempotencyKey }, rest);

  if (error && items.length === outcomes.length) {
    return { error };
  }

  // Some have been decided already, so the others' error is shown beside each.
  const failed = error && error.code !== PASSKEY_CANCELLED && { problem: error };

  const signed = (outcome: BulkOutcome): BulkOutcome =>
    data?.outcomes.find(({ id }) => id === outcome.id) ??
    ({ ...outcome, ...failed } as BulkOutcome);

  return {
    data: {
      outcomes: outcomes.map((each) => (needsSignature(each.problem) ? signed(each) : each)),
    },
  };
}

/** Asks for the passkey, and makes the call again with its signature. */
function* sendSigned<Data>(
  unsigned: Call<Data>,
  decisions: DecisionsToSign,
): SagaGenerator<Result<Data>> {
  const challenge = yield* callApi({
    method: 'POST',
    path: '/api/decisions/challenge',
    body: decisions,
    schema: decisionChallengeSchema,
  });

  if (challenge.error) {
    return challenge;
  }

  const { options, ticket } = challenge.data;
  const { data: assertion, error } = yield* getAssertion(options);

  if (error?.code === PASSKEY_CANCELLED) {
    yield* put(promptCancelled());
  }

  const body = { ...(unsigned.body as object), signature: { ticket, assertion } };

  return error ? { error } : yield* callApi({ ...unsigned, body });
}
