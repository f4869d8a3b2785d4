import { call, type SagaGenerator } from 'typed-redux-saga';

import { sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import { selectIsBusy } from '@client/features/loading';
import { perUser } from '@client/features/session';

const LOAD_AFTER_MS = 500;
const RETRY_MS = 5000;

const loadUpdates = () => import(/* webpackChunkName: 'live' */ './updatesSaga').catch(() => null);

/** Starts live updates after the first screen has rendered, with a refresh to catch up. */
export function* liveSaga(): SagaGenerator<void> {
  yield* perUser(function* (userId) {
    yield* sleep(LOAD_AFTER_MS);
    yield* waitUntil((state: Parameters<typeof selectIsBusy>[0]) => !selectIsBusy(state));

    while (true) {
      const chunk = yield* call(loadUpdates);

      yield* chunk ? call(chunk.updatesSaga, userId) : call(sleep, RETRY_MS);
    }
  });
}
