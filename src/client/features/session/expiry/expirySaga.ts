import type { EventChannel } from 'redux-saga';
import { call, put, race, type SagaGenerator, select, take } from 'typed-redux-saga';

import { callEnded } from '@client/api/callActions';
import { callWithoutGate } from '@client/api/calls';
import { enrolmentRequired, sessionExpired } from '@client/api/gate';
import { locationChanged } from '@client/api/router';
import { fromContext, sleep, withEvents } from '@client/api/services';
import { type Session, sessionSchema } from '@contract/auth/session';

import { accountChanged, activityReported, stayRequested } from '../actions';
import {
  endApproached,
  endPostponed,
  enrolmentSettled,
  expiredElsewhere,
  type ExpiryReason,
  isSignIn,
  isSignInAttempt,
  isSignOut,
  selectExpiryReason,
  selectMustEnrol,
  selectSession,
  selectUser,
  signedInElsewhere,
  userUpdated,
} from '../slice';

/** Activity is reported to the server at most this many times per session lifetime. */
const REPORTS_PER_SESSION = 60;

const READ_SESSION = { path: '/api/session', schema: sessionSchema, background: true };
const MAX_WAIT_MS = 60_000;
const MIN_WAIT_MS = 500;

/** The polling interval while the warning shows, to notice activity in other tabs. */
const WARNING_POLL_MS = 5000;

/** The warning appears this long before expiry, or for the last third of a short session. */
const WARNING_MS = 120_000;

/** Detects an expired session before a call fails on it, by checking with the server. */
export function* expirySaga(): SagaGenerator<void> {
  const page = yield* fromContext('page');

  yield* withEvents(page.onWake, function* (wakeUps) {
    while (true) {
      const session = yield* select(selectSession);

      // Any change restarts the watch, so a response about the old session is never used.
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
  const warningMs = Math.min(WARNING_MS, (session.expiresInSeconds * 1000) / 3);
  let deadline = clock.now() + session.expiresInSeconds * 1000;

  while (true) {
    const isWarned = (yield* select(selectExpiryReason)) !== undefined;
    const left = deadline - clock.now();
    const wait = Math.min(
      left > warningMs ? left - warningMs : left,
      isWarned ? WARNING_POLL_MS : MAX_WAIT_MS,
    );

    yield* race([
      call(sleep, Math.max(wait, MIN_WAIT_MS)),
      take(wakeUps),
      take([expiredElsewhere.match, accountChanged.match, enrolmentRequired.match]),
      ...(isWarned ? [take([activityReported.match, callEnded.match])] : []),
    ]);

    const { data, error } = yield* callWithoutGate(READ_SESSION);

    if (data) {
      deadline = clock.now() + data.expiresInSeconds * 1000;
      yield* adopt(data);
      yield* followEnrolment(data);
      yield* warn(expiryReasonOf(data, warningMs));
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

function* followEnrolment({ mustEnrol = false }: Session): SagaGenerator<void> {
  if (mustEnrol !== (yield* select(selectMustEnrol))) {
    yield* put(mustEnrol ? enrolmentRequired() : enrolmentSettled());
  }
}

function expiryReasonOf(
  { expiresInSeconds, isFinal }: Session,
  warningMs: number,
): ExpiryReason | undefined {
  if (expiresInSeconds * 1000 > warningMs) {
    return undefined;
  }

  return isFinal ? 'absolute' : 'idle';
}

function* warn(ending: ExpiryReason | undefined): SagaGenerator<void> {
  if (ending !== (yield* select(selectExpiryReason))) {
    yield* put(ending ? endApproached(ending) : endPostponed());
  }
}

/** A frozen tab misses sign-ins in other tabs, so it checks the session when it wakes. */
function* watchForReturn(wakeUps: EventChannel<string>): SagaGenerator<void> {
  while (true) {
    yield* take(wakeUps);

    const { response } = yield* race({
      response: call(() => callWithoutGate(READ_SESSION)),
      busy: take(isSignInAttempt),
    });

    if (response?.data) {
      yield* put(signedInElsewhere(response.data));
    }
  }
}

/**
 * Reports user activity to the server. Typing makes no call and a cached page only refreshes in the
 * background, so the session would otherwise look idle. Tabs share the session, so any tab can
 * report.
 */
export function* activitySaga(): SagaGenerator<void> {
  const clock = yield* fromContext('clock');
  const page = yield* fromContext('page');
  let reportedAt = clock.now();

  yield* withEvents(page.onInput, function* (inputs) {
    while (true) {
      const { moved } = yield* race({
        moved: take(locationChanged.match),
        typed: take(inputs),
        asked: take(stayRequested.match),
      });
      const session = yield* select(selectSession);

      if (moved?.payload.isFirstRendering || session.status !== 'signedIn') {
        continue;
      }

      const pause = (session.expiresInSeconds * 1000) / REPORTS_PER_SESSION;

      if (session.ending === 'idle' || clock.now() - reportedAt >= pause) {
        reportedAt = clock.now();

        yield* callWithoutGate({ ...READ_SESSION, isActivity: true });
        yield* put(activityReported());
      }
    }
  });
}
