import { call, fork, put, select, take, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { replace, selectLocation } from '@client/api/router';
import { fromContext } from '@client/api/services';
import {
  guestPageSkipped,
  isSignOut,
  selectSignedOutByUser,
  selectUserId,
  signedIn,
  signedInElsewhere,
  signInRequired,
} from '@client/features/session';

import { safeTarget } from './safeTarget';
import { selectTarget, targetCleared, targetKept } from './slice';

export const TARGET_KEY = 'countersign:redirect-target';

/** Stored from a sign-out until the next sign-in, so that this state survives a reload. */
const SIGNED_OUT_KEY = 'countersign:left-by-choice';

const SIGN_IN_PAGE = '/login';
const HOME_PAGE = '/';

/** Sends a visitor to the sign-in page, and after sign-in to the page that they asked for. */
export function* redirectSaga(): SagaGenerator<void> {
  yield* call(restoreTarget);
  yield* takeEvery(signInRequired.match, redirectToSignIn);
  yield* fork(watchSignIn);
  // A page load that is already signed in, as after a provider's redirect, has no `signedIn`.
  yield* takeEvery(guestPageSkipped.match, redirectAfterSignIn);
  yield* takeEvery(isSignOut, redirectAfterSignOut);
}

function* redirectToSignIn({ payload }: ReturnType<typeof signInRequired>): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');
  const page = yield* fromContext('page');

  // After a sign-out, Back leads to the previous user's pages, which must not become the next
  // user's target. A link that is newly opened in the same tab is a valid target.
  const isLastUsersPage =
    (yield* select(selectSignedOutByUser)) ||
    (storage.read(SIGNED_OUT_KEY) === true && !page.isFreshVisit());

  yield* saveTarget(isLastUsersPage ? null : safeTarget(payload.url));
  yield* put(replace(SIGN_IN_PAGE));
}

function* watchSignIn(): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');

  while (true) {
    const previousUserId = yield* select(selectUserId);

    if (previousUserId !== null) {
      storage.remove(SIGNED_OUT_KEY);
    }

    // A sign-out only updates `previousUserId`.
    yield* take([signedIn.match, signedInElsewhere.match, isSignOut]);

    const userId = yield* select(selectUserId);
    const { pathname } = yield* select(selectLocation);

    if (userId === null || userId === previousUserId) {
      continue;
    }

    if (previousUserId !== null) {
      // Someone who signs in over another user's expired session does not get that user's page.
      yield* saveTarget(null);
      yield* put(replace(HOME_PAGE));
    } else if (pathname === SIGN_IN_PAGE) {
      yield* redirectAfterSignIn();
    }
  }
}

function* redirectAfterSignIn(): SagaGenerator<void> {
  const target = yield* select(selectTarget);
  const { pathname } = yield* select(selectLocation);

  if (target !== null || pathname !== HOME_PAGE) {
    yield* saveTarget(null);
    yield* put(replace(target ?? HOME_PAGE));
  }
}

function* redirectAfterSignOut(): SagaGenerator<void> {
  (yield* fromContext('tabStorage')).write(SIGNED_OUT_KEY, true);
  yield* saveTarget(null);
  yield* put(replace(SIGN_IN_PAGE));
}

/** Saved in tab storage, so that the target survives a reload or a redirect to a provider. */
function* saveTarget(target: string | null): SagaGenerator<void> {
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

function* restoreTarget(): SagaGenerator<void> {
  const target = safeTarget((yield* fromContext('tabStorage')).read(TARGET_KEY));

  if (target) {
    yield* put(targetKept(target));
  }
}
