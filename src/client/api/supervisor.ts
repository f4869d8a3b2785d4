import { createAction } from '@reduxjs/toolkit';
import { call, put, type SagaGenerator } from 'typed-redux-saga';

import type { Watcher } from './Feature';
import type { Result } from './result';
import { fromContext, sleep } from './services';

export const sagaCrashed = createAction<{ name: string }, 'saga/crashed'>('saga/crashed');

const FIRST_DELAY_MS = 1000;
const MAX_DELAY_MS = 30_000;

/** Runs a watcher. If it throws, the user is told its name and it is restarted. */
export function* keepRunning(name: string, watcher: Watcher): SagaGenerator<void> {
  const clock = yield* fromContext('clock');
  let delay = 0;

  while (true) {
    const startedAt = clock.now();

    try {
      return yield* call(watcher);
    } catch (cause) {
      yield* report(`${name} crashed, and will be restarted.`, cause);
      yield* put(sagaCrashed({ name }));
    }

    // The first restart is immediate. A watcher that keeps crashing must not freeze the tab.
    if (delay > 0 && clock.now() - startedAt < MAX_DELAY_MS) {
      yield* sleep(delay);
      delay = Math.min(2 * delay, MAX_DELAY_MS);
    } else {
      delay = FIRST_DELAY_MS;
    }
  }
}

/** Runs one task, such as an upload. If it throws, it alone fails, with an error that names it. */
export function* supervise<Data>(
  name: string,
  task: () => SagaGenerator<Result<Data>>,
): SagaGenerator<Result<Data>> {
  try {
    return yield* call(task);
  } catch (cause) {
    yield* report(`${name} crashed.`, cause);

    return { error: { code: 'saga_crashed', params: { name } } };
  }
}

function* report(message: string, cause: unknown): SagaGenerator<void> {
  (yield* fromContext('reportError'))(new Error(message, { cause }));
}
