import { call, put, race, take, takeLeading, type SagaGenerator } from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import { setupCompleted } from '@client/features/site';
import { sessionSchema } from '@contract/session';

import {
  isSignInAttempt,
  isSignOut,
  setupSubmitted,
  signedIn,
  signedInElsewhere,
  signInFailed,
  type signInSubmitted,
} from './slice';

type SignInAttempt = ReturnType<typeof signInSubmitted | typeof setupSubmitted>;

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
    path: isSetup ? '/api/setup' : '/api/session',
    body: { ...attempt.payload, ...attempt.meta.secrets },
    schema: sessionSchema,
  });

  if (error) {
    yield* put(signInFailed(error));

    return;
  }

  if (isSetup) {
    yield* put(setupCompleted({ hasSampleData: attempt.payload.sampleData ?? false }));
  }

  yield* put(signedIn(session));
}
