import type { EventChannel } from 'redux-saga';
import { call, put, race, select, take, type SagaGenerator } from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import { sessionExpired } from '@client/api/gate';
import type { Result } from '@client/api/result';
import { fromContext, sleep, withEvents } from '@client/api/services';
import { sessionSchema, type Session } from '@contract/session';

import { accountChanged } from './events';
import {
  expiredElsewhere,
  isSignIn,
  isSignInAttempt,
  isSignOut,
  selectSession,
  selectUser,
  signedInElsewhere,
  userUpdated,
} from './slice';

const LONGEST_WAIT_MS = 60_000;
const SHORTEST_WAIT_MS = 500;

/** Notices an ended session before a call runs into it. The server decides; this only asks. */
export function* expirySaga(): SagaGenerator<void> {
  const page = yield* fromContext('page');

  yield* withEvents(page.onWake, function* (wakeUps) {
    while (true) {
      const session = yield* select(selectSession);

      // Any change starts the watch afresh, so an answer about the old session is never read.
      yield* race([
        take([isSignIn, isSignOut, sessionExpired.match]),
        ...(session.status === 'signedIn' ? [call(watchLiveSession, wakeUps, session)] : []),
        ...(session.status === 'expired' ? [call(watchForReturn, wakeUps)] : []),
      ]);
    }
  });
}

function* watchLiveSession(wakeUps: EventChannel<string>, session: Session): SagaGenerator<void> {
  const clock = yield* fromContext('clock');
  let deadline = clock.now() + session.expiresInSeconds * 1000;

  while (true) {
    const wait = Math.min(Math.max(deadline - clock.now(), SHORTEST_WAIT_MS), LONGEST_WAIT_MS);
    yield* race([
      call(sleep, wait),
      take(wakeUps),
      take([expiredElsewhere.match, accountChanged.match]),
    ]);

    const { data, error } = yield* askServer();

    if (data) {
      deadline = clock.now() + data.expiresInSeconds * 1000;
      yield* adopt(data);
    } else if (error.code === 'not_signed_in' || clock.now() >= deadline) {
      yield* put(sessionExpired());
    }
  }
}

function* adopt(session: Session): SagaGenerator<void> {
  const known = yield* select(selectUser);

  if (known?.id !== session.user.id) {
    yield* put(signedInElsewhere(session));
  } else if (JSON.stringify(known) !== JSON.stringify(session.user)) {
    yield* put(userUpdated(session.user));
  }
}

/** A frozen tab misses the news of a sign-in next door, so it asks when it wakes. */
function* watchForReturn(wakeUps: EventChannel<string>): SagaGenerator<void> {
  while (true) {
    yield* take(wakeUps);

    const { answer } = yield* race({ answer: call(askServer), busy: take(isSignInAttempt) });

    if (answer?.data) {
      yield* put(signedInElsewhere(answer.data));
    }
  }
}

function askServer(): SagaGenerator<Result<Session>> {
  return callWithoutGate({ path: '/api/session', schema: sessionSchema, background: true });
}
