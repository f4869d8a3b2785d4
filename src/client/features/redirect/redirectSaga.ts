import { call, fork, put, select, take, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { replace, selectLocation } from '@client/api/router';
import { fromContext } from '@client/api/services';
import {
  guestPageSkipped,
  isSignIn,
  isSignOut,
  selectSignedOutByUser,
  selectUserId,
  signInRequired,
} from '@client/features/session';

import { safeTarget } from './safeTarget';
import { selectTarget, targetCleared, targetKept } from './slice';

export const TARGET_KEY = 'countersign:redirect-target';

/** Marks a tab from a sign-out until the next user is there, over reloads too. */
const LEFT_KEY = 'countersign:left-by-choice';

const SIGN_IN_PAGE = '/login';
const HOME_PAGE = '/';

export function* redirectSaga(): SagaGenerator<void> {
  // The tab's storage carries the target over a reload, or a trip to another site.
  const storage = yield* fromContext('tabStorage');
  const stored = safeTarget(storage.read(TARGET_KEY));

  if (stored) {
    yield* put(targetKept(stored));
  }

  if ((yield* select(selectUserId)) !== null) {
    storage.remove(LEFT_KEY);
  }

  yield* takeEvery(isSignIn, function* () {
    yield* call(storage.remove, LEFT_KEY);
  });
  yield* takeEvery(signInRequired.match, sendToSignIn);
  yield* takeEvery(guestPageSkipped.match, goOn);
  yield* takeEvery(isSignOut, leave);
  yield* fork(sendNewcomersHome);
}

function* sendToSignIn({ payload }: ReturnType<typeof signInRequired>): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');
  const page = yield* fromContext('page');

  // After a sign-out, Back leads to the last user's pages, and the next user must not land there.
  // A link that is opened afresh in the same tab is the next user's own.
  const isLeftBehind =
    (yield* select(selectSignedOutByUser)) ||
    (storage.read(LEFT_KEY) === true && !page.isFreshVisit());

  yield* keep(isLeftBehind ? null : safeTarget(payload.url));
  yield* put(replace(SIGN_IN_PAGE));
}

function* goOn(): SagaGenerator<void> {
  const target = yield* select(selectTarget);
  const { pathname } = yield* select(selectLocation);

  if (target === null && pathname === HOME_PAGE) {
    return;
  }

  yield* keep(null);
  yield* put(replace(target ?? HOME_PAGE));
}

function* leave(): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');

  storage.write(LEFT_KEY, true);
  yield* keep(null);
  yield* put(replace(SIGN_IN_PAGE));
}

/** Someone who signs in over another user's expired session does not get that user's page. */
function* sendNewcomersHome(): SagaGenerator<void> {
  while (true) {
    const before = yield* select(selectUserId);
    yield* take([isSignIn, isSignOut]);
    const after = yield* select(selectUserId);

    if (before !== null && after !== null && before !== after) {
      yield* call(keep, null);
      yield* put(replace(HOME_PAGE));
    }
  }
}

function* keep(target: string | null): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');

  if (target !== null) {
    storage.write(TARGET_KEY, target);
    yield* put(targetKept(target));

    return;
  }

  storage.remove(TARGET_KEY);

  if ((yield* select(selectTarget)) !== null) {
    yield* put(targetCleared());
  }
}
