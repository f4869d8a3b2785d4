import { isAnyOf, type Action } from '@reduxjs/toolkit';
import { all, call, fork, race, type SagaGenerator, select, take } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { type Call, callApi, callWithoutGate } from '@client/api/calls';
import { fromContext, sleep, type KeyValueStore } from '@client/api/services';
import { UNFINISHED_SIGN_OUT_KEY } from '@client/ui/deviceKeys';

import {
  isSignIn,
  isSignInAttempt,
  secondFactorAsked,
  selectUserId,
  signedOut,
  signInFailed,
} from './slice';
import { wipeOtherUsers } from './userStorage';

const RETRY_MS = 3000;
const END_SESSION: Call<undefined> = {
  method: 'DELETE',
  path: '/api/session',
  schema: z.undefined(),
  background: true,
};

const endedWithoutSession = isAnyOf(signInFailed, secondFactorAsked);

/**
 * The user signed out but the server has not confirmed it, so the cookie must not restore the
 * session.
 */
export function isSignOutUnfinished(deviceStorage: KeyValueStore): boolean {
  return deviceStorage.read(UNFINISHED_SIGN_OUT_KEY) === true;
}

/**
 * The tab signs out immediately. This wipes the browser's storage, sends the drafts that the server
 * lacks, and ends the server's session, retrying until it succeeds.
 */
export function* signOutSaga(): SagaGenerator<void> {
  const storage = yield* fromContext('deviceStorage');
  const unsentWrites = yield* fromContext('unsentWrites');
  let shouldEndSession = isSignOutUnfinished(storage);
  let writes: Call<unknown>[] = [];

  while (true) {
    // A sign-in cancels the sign-out call, whose late response would delete the new cookie.
    const { action } = yield* race({
      action: take<Action>([signedOut.match, isSignInAttempt, endedWithoutSession, isSignIn]),
      ...(shouldEndSession && { ended: call(endServerSession, writes) }),
    });

    if (signedOut.match(action)) {
      writes = [...unsentWrites.values()].flatMap((list) => list());
      yield* call(wipeOtherUsers);
      storage.write(UNFINISHED_SIGN_OUT_KEY, true);
    } else if (action === undefined || isSignIn(action)) {
      const userId = yield* select(selectUserId);

      storage.remove(UNFINISHED_SIGN_OUT_KEY);
      // The same user may be back before their drafts were sent.
      yield* all(
        writes.filter((write) => write.userId === userId).map((write) => fork(callApi, write)),
      );
      writes = [];
    }

    shouldEndSession =
      signedOut.match(action) || (endedWithoutSession(action) && isSignOutUnfinished(storage));
  }
}

/** False if the server could not be reached. */
function* sendAll(writes: Call<unknown>[]): SagaGenerator<boolean> {
  const results = yield* all(writes.map((write) => call(callWithoutGate, write)));

  return results.every(({ error }) => error?.code !== 'unreachable');
}

function* endServerSession(writes: Call<unknown>[]): SagaGenerator<void> {
  const storage = yield* fromContext('deviceStorage');
  const isMarked = isSignOutUnfinished(storage);

  while (true) {
    if ((yield* call(sendAll, writes)) && !(yield* callWithoutGate(END_SESSION)).error) {
      return;
    }

    yield* sleep(RETRY_MS);

    // Another tab has finished the sign-out or signed in, so the cookie may be a new session's.
    if (isMarked && !isSignOutUnfinished(storage)) {
      return;
    }
  }
}
