import { isAnyOf, type Action } from '@reduxjs/toolkit';
import { call, race, take, type SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import { fromContext, sleep, type KeyValueStore } from '@client/api/services';

import { isSignIn, isSignInAttempt, secondFactorAsked, signedOut, signInFailed } from './slice';

const UNFINISHED_SIGN_OUT = 'countersign:unfinished-sign-out';
const RETRY_MS = 3000;

const endedWithoutSession = isAnyOf(signInFailed, secondFactorAsked);

/**
 * The user signed out but the server has not confirmed it, so the cookie must not restore the
 * session.
 */
export function isSignOutUnfinished(deviceStorage: KeyValueStore): boolean {
  return deviceStorage.read(UNFINISHED_SIGN_OUT) === true;
}

/** The tab signs out immediately. This ends the server's session, retrying until it succeeds. */
export function* signOutSaga(): SagaGenerator<void> {
  const storage = yield* fromContext('deviceStorage');
  let shouldEndSession = isSignOutUnfinished(storage);

  while (true) {
    // A sign-in cancels the sign-out call, whose late response would delete the new cookie.
    const { action } = yield* race({
      action: take<Action>([signedOut.match, isSignInAttempt, endedWithoutSession, isSignIn]),
      ...(shouldEndSession && { ended: call(endServerSession) }),
    });

    if (signedOut.match(action)) {
      storage.write(UNFINISHED_SIGN_OUT, true);
    } else if (action === undefined || isSignIn(action)) {
      storage.remove(UNFINISHED_SIGN_OUT);
    }

    shouldEndSession =
      signedOut.match(action) || (endedWithoutSession(action) && isSignOutUnfinished(storage));
  }
}

function* endServerSession(): SagaGenerator<void> {
  const storage = yield* fromContext('deviceStorage');
  const isMarked = isSignOutUnfinished(storage);

  while (true) {
    const { error } = yield* callWithoutGate({
      method: 'DELETE',
      path: '/api/session',
      schema: z.undefined(),
      background: true,
    });

    if (!error) {
      return;
    }

    yield* sleep(RETRY_MS);

    // Another tab has finished the sign-out or signed in, so the cookie may be a new session's.
    if (isMarked && !isSignOutUnfinished(storage)) {
      return;
    }
  }
}
