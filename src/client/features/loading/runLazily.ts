import type { Action } from '@reduxjs/toolkit';
import { call, race, type SagaGenerator, take } from 'typed-redux-saga';

import type { Watcher } from '@client/api/Feature';
import { sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';

import { selectIsBusy, type WithLoading } from './slice';

const LOAD_AFTER_MS = 500;
const RETRY_MS = 5000;

/** Runs a saga from a chunk of its own, once the first screen is done or `isNeeded` matches. */
export function* runLazily(
  load: () => Promise<Watcher>,
  isNeeded: (action: Action) => boolean = () => false,
): SagaGenerator<void> {
  yield* race([call(waitForFirstScreen), take(isNeeded)]);

  while (true) {
    const saga = yield* call(() => load().catch(() => undefined));

    yield* saga ? call(saga) : call(sleep, RETRY_MS);
  }
}

function* waitForFirstScreen(): SagaGenerator<void> {
  yield* sleep(LOAD_AFTER_MS);
  yield* waitUntil((state: WithLoading) => !selectIsBusy(state));
}
