import { put, type SagaGenerator } from 'typed-redux-saga';

import { getAssertion, PASSKEY_CANCELLED } from '@client/api/authenticator';
import { callApi, type Call } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { fromContext } from '@client/api/services';
import { promptCancelled } from '@client/features/session';
import type { ApiError } from '@contract/http/apiError';
import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { DecisionsToSign } from '@contract/requests/requestInputs';
import { decisionChallengeSchema } from '@contract/requests/signedDecisions';

type BulkCall = Call<{ outcomes: BulkOutcome[] }>;

const needsSignature = (error?: { code: string }): boolean => error?.code === 'signature_required';

/** A closed prompt leaves everything as it was, so there is nothing to show. */
export function unlessCancelled<Error extends Partial<ApiError>>(error?: Error): Error | undefined {
  return error?.code === PASSKEY_CANCELLED ? undefined : error;
}

/** Sends a decision. If the server wants it signed, asks for the passkey and sends it again. */
export function* decideSaga<Data>(
  call: Call<Data>,
  decision: DecisionsToSign,
): SagaGenerator<Result<Data>> {
  // The approver may have moved on, and think that it is done.
  const stopAsking = (yield* fromContext('page')).askBeforeLeaving();

  try {
    const result = yield* callApi(call);

    return needsSignature(result.error) ? yield* sendSigned(call, decision) : result;
  } finally {
    stopAsking();
  }
}

/** The same for many. One passkey prompt signs all of those that need it. */
export function* decideManySaga(
  call: BulkCall,
  decisions: DecisionsToSign,
): SagaGenerator<Result<{ outcomes: BulkOutcome[] }>> {
  const first = yield* callApi(call);
  const outcomes = first.data?.outcomes ?? [];
  const items = decisions.items.filter((_item, index) => needsSignature(outcomes[index]?.problem));

  if (items.length === 0) {
    return first;
  }

  const rest = { ...decisions, items };
  const { data, error } = yield* sendSigned({ ...call, body: rest }, rest);

  if (error && items.length === outcomes.length) {
    return { error };
  }

  // Some have been decided already, so the others' error is shown beside each.
  const problem = unlessCancelled(error) as BulkOutcome['problem'];

  return {
    data: {
      outcomes: outcomes.map((outcome) =>
        needsSignature(outcome.problem)
          ? (data?.outcomes.find(({ id }) => id === outcome.id) ?? {
              ...outcome,
              ...(problem && { problem }),
            })
          : outcome,
      ),
    },
  };
}

function* sendSigned<Data>(
  call: Call<Data>,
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

  return error
    ? { error }
    : yield* callApi({
        ...call,
        body: { ...(call.body as object), signature: { ticket, assertion } },
      });
}
