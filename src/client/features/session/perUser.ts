import { cancel, fork, select, type SagaGenerator } from 'typed-redux-saga';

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
