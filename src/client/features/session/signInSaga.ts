import { call, put, race, take, takeLeading, type SagaGenerator } from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { sessionSchema, type Session } from '@contract/auth/session';

import { withAccounts } from './accounts/withAccounts';
import { setupCompleted } from './siteSlice';
import {
  codeSubmitted,
  isSignInAttempt,
  isSignOut,
  passkeySubmitted,
  secondFactorAsked,
  setupSubmitted,
  signedIn,
  signedInElsewhere,
  signInFailed,
  signInSubmitted,
} from './slice';

type SignInAttempt = ReturnType<
  typeof signInSubmitted | typeof codeSubmitted | typeof passkeySubmitted | typeof setupSubmitted
>;

const paths = {
  [codeSubmitted.type]: '/api/session/second-factor',
  [passkeySubmitted.type]: '/api/session/passkey',
  [setupSubmitted.type]: '/api/setup',
};

/** One attempt at a time, so a double click signs in once. */
export function* signInSaga(): SagaGenerator<void> {
  yield* takeLeading(isSignInAttempt, function* (attempt: SignInAttempt) {
    yield* race({
      finished: call(signIn, attempt),
      cancelled: take([isSignOut, signedInElsewhere.match]),
    });
  });
}

function send(attempt: SignInAttempt): SagaGenerator<Result<Session>> {
  if (signInSubmitted.match(attempt)) {
    return withAccounts(({ signIn }) => signIn({ ...attempt.payload, ...attempt.meta.secrets }));
  }

  return callWithoutGate({
    method: 'POST',
    path: paths[attempt.type],
    body: { ...attempt.payload, ...attempt.meta.secrets },
    schema: sessionSchema,
  });
}

function* signIn(attempt: SignInAttempt): SagaGenerator<void> {
  const isSetup = setupSubmitted.match(attempt);

  const { data: session, error } = yield* send(attempt);

  if (error) {
    yield* put(error.code === 'second_factor_required' ? secondFactorAsked() : signInFailed(error));

    return;
  }

  if (isSetup) {
    yield* put(setupCompleted({ hasSampleData: attempt.payload.sampleData ?? false }));
  }

  yield* put(signedIn(session));
}
