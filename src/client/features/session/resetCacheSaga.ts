import { put, select, type SagaGenerator } from 'typed-redux-saga';

import { serverApi } from '@client/api/serverApi';
import { waitUntil } from '@client/api/waitUntil';

import { selectUserId, type WithSession } from './slice';

/** The root reducer wipes RTK Query's state, but its middleware has timers and lists of its own. */
export function* resetCacheSaga(): SagaGenerator<void> {
  while (true) {
    yield* waitUntil((state: WithSession) => selectUserId(state) !== null);
    const userId = yield* select(selectUserId);

    yield* waitUntil((state: WithSession) => selectUserId(state) !== userId);
    yield* put(serverApi.util.resetApiState());
  }
}
