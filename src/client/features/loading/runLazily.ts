import type { Action } from '@reduxjs/toolkit';
import { call, put, race, type SagaGenerator, take } from 'typed-redux-saga';

import type { Watcher } from '@client/api/Feature';
import { sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';

import { failureActions } from './failures/slice';
import { selectIsBusy, type WithLoading } from './slice';

const LOAD_AFTER_MS = 500;
const RETRY_MS = 5000;

const PART_ID = 'sagas';

/** Runs a saga from a chunk of its own, once the first screen is done or `isNeeded` matches. */
export function* runLazily(
  load: () => Promise<Watcher>,
  isNeeded: (action: Action) => boolean = () => false,
): SagaGenerator<void> {
  yield* race([call(waitForFirstScreen), take(isNeeded)]);

  let isMissing = false;

  while (true) {
    const saga = yield* call(() => load().catch(() => undefined));

    if (isMissing !== !saga) {
      isMissing = !saga;
      yield* put(
        (isMissing ? failureActions.partMissing : failureActions.partSettled)({ id: PART_ID }),
      );
    }

    yield* saga ? call(saga) : call(sleep, RETRY_MS);
  }
}

function* waitForFirstScreen(): SagaGenerator<void> {
  yield* sleep(LOAD_AFTER_MS);
  yield* waitUntil((state: WithLoading) => !selectIsBusy(state));
}
