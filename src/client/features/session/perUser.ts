import { cancel, fork, put, type SagaGenerator, select } from 'typed-redux-saga';

import { serverApi } from '@client/api/serverApi';
import { waitUntil } from '@client/api/waitUntil';

import { selectUserId, type WithSession } from './slice';

/** Runs `saga` from sign-in until the user signs out or changes. Expiry does not cancel it. */
export function* perUser(saga: (userId: string) => SagaGenerator<void>): SagaGenerator<void> {
  while (true) {
    const userId = yield* select(selectUserId);
    const task = userId === null ? undefined : yield* fork(saga, userId);

    yield* waitUntil((state: WithSession) => selectUserId(state) !== userId);

    if (task) {
      yield* cancel(task);
    }
  }
}

/** The root reducer wipes RTK Query's state, but its middleware has timers and lists of its own. */
export function* resetCacheSaga(): SagaGenerator<void> {
  while (true) {
    yield* waitUntil((state: WithSession) => selectUserId(state) !== null);
    const userId = yield* select(selectUserId);

    yield* waitUntil((state: WithSession) => selectUserId(state) !== userId);
    yield* put(serverApi.util.resetApiState());
  }
}
