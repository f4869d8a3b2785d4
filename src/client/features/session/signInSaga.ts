import { call, put, race, take, takeLeading, type SagaGenerator } from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import { setupCompleted } from '@client/features/site';
import { sessionSchema } from '@contract/session';

import {
  codeSubmitted,
  isSignInAttempt,
  isSignOut,
  secondFactorAsked,
  setupSubmitted,
  signedIn,
  signedInElsewhere,
  signInFailed,
  signInSubmitted,
} from './slice';

type SignInAttempt = ReturnType<
  typeof signInSubmitted | typeof codeSubmitted | typeof setupSubmitted
>;

const paths = {
  [signInSubmitted.type]: '/api/session',
  [codeSubmitted.type]: '/api/session/second-factor',
  [setupSubmitted.type]: '/api/setup',
};

/** One attempt at a time, so a double click signs in once. */
export function* signInSaga(): SagaGenerator<void> {
  yield* takeLeading(isSignInAttempt, function* (attempt: SignInAttempt) {
    yield* race({
      finished: call(signIn, attempt),
      calledOff: take([isSignOut, signedInElsewhere.match]),
    });
  });
}

function* signIn(attempt: SignInAttempt): SagaGenerator<void> {
  const isSetup = setupSubmitted.match(attempt);

  const { data: session, error } = yield* callWithoutGate({
    method: 'POST',
    path: paths[attempt.type],
    body: { ...attempt.payload, ...attempt.meta.secrets },
    schema: sessionSchema,
  });

  if (error) {
    yield* put(error.code === 'second_factor_required' ? secondFactorAsked() : signInFailed(error));

    return;
  }

  if (isSetup) {
    yield* put(setupCompleted({ hasSampleData: attempt.payload.sampleData ?? false }));
  }

  yield* put(signedIn(session));
}
