import { call, fork, put, select, type SagaGenerator } from 'typed-redux-saga';

import { serverApi } from '@client/api/serverApi';
import { fromContext, sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import { languageSaga } from '@client/features/account';
import { draftsSaga } from '@client/features/drafts';
import { liveSaga } from '@client/features/live';
import { spinnerSaga, staleBuildSaga } from '@client/features/loading';
import { redirectSaga } from '@client/features/redirect';
import { filingSaga } from '@client/features/requests';
import {
  activitySaga,
  confirmationSaga,
  expirySaga,
  selectUserId,
  signInSaga,
  signOutSaga,
  tabsSaga,
  wipeStorageSaga,
  type WithSession,
} from '@client/features/session';
import { uploadsSaga } from '@client/features/uploads';

export type Watcher = () => SagaGenerator<void>;

export const watchers: Record<string, Watcher> = {
  signInSaga,
  signOutSaga,
  expirySaga,
  activitySaga,
  confirmationSaga,
  tabsSaga,
  wipeStorageSaga,
  resetCacheSaga,
  languageSaga,
  redirectSaga,
  liveSaga,
  spinnerSaga,
  staleBuildSaga,
  uploadsSaga,
  draftsSaga,
  filingSaga,
};

const RESTART_PAUSE_MS = 1000;

export function* rootSaga(): SagaGenerator<void> {
  for (const [name, watcher] of Object.entries(watchers)) {
    yield* fork(keepRunning, name, watcher);
  }
}

/** A watcher that throws is reported and started again. The others never notice. */
export function* keepRunning(name: string, watcher: Watcher): SagaGenerator<void> {
  const reportError = yield* fromContext('reportError');
  const clock = yield* fromContext('clock');
  let lastCrash = -Infinity;

  while (true) {
    try {
      return yield* call(watcher);
    } catch (cause) {
      reportError(new Error(`${name} crashed, and will be restarted.`, { cause }));
    }

    // One that crashes on starting must not lock the tab up.
    if (clock.now() - lastCrash < RESTART_PAUSE_MS) {
      yield* sleep(RESTART_PAUSE_MS);
    }

    lastCrash = clock.now();
  }
}

/** The root reducer wipes RTK Query's state, but its middleware has timers and lists of its own. */
function* resetCacheSaga(): SagaGenerator<void> {
  while (true) {
    yield* waitUntil((state: WithSession) => selectUserId(state) !== null);
    const userId = yield* select(selectUserId);

    yield* waitUntil((state: WithSession) => selectUserId(state) !== userId);
    yield* put(serverApi.util.resetApiState());
  }
}
