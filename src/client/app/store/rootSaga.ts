import { call, fork, type SagaGenerator } from 'typed-redux-saga';

import type { Watcher } from '@client/api/Feature';
import { fromContext, sleep } from '@client/api/services';

import { features } from '../features';

export const watchers = Object.fromEntries(
  features.flatMap(({ sagas = {} }) => Object.entries(sagas)),
);

const RESTART_PAUSE_MS = 1000;

export function* rootSaga(): SagaGenerator<void> {
  for (const [name, watcher] of Object.entries(watchers)) {
    yield* fork(keepRunning, name, watcher);
  }
}

/** A watcher that throws is reported and restarted. The others are unaffected. */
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

    // A watcher that crashes on start must not freeze the tab in a restart loop.
    if (clock.now() - lastCrash < RESTART_PAUSE_MS) {
      yield* sleep(RESTART_PAUSE_MS);
    }

    lastCrash = clock.now();
  }
}
