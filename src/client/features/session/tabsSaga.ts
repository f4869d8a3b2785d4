import { call, put, take, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { sessionExpired } from '@client/api/gate';
import { fromContext, withEvents } from '@client/api/services';

import {
  expiredElsewhere,
  signedIn,
  signedInElsewhere,
  signedOut,
  signedOutElsewhere,
} from './slice';

/** Syncs session changes between tabs. */
export function* tabsSaga(): SagaGenerator<void> {
  const tabs = yield* fromContext('tabs');

  function* broadcast(message: object): SagaGenerator<void> {
    yield* call(tabs.post, message);
  }

  yield* takeEvery(signedIn.match, ({ payload }) => broadcast(signedInElsewhere(payload)));
  yield* takeEvery(signedOut.match, () => broadcast(signedOutElsewhere()));
  yield* takeEvery(sessionExpired.match, () => broadcast(expiredElsewhere()));

  yield* withEvents(tabs.onMessage, function* (messages) {
    while (true) {
      const message = yield* take(messages);

      if (
        signedInElsewhere.match(message) ||
        signedOutElsewhere.match(message) ||
        expiredElsewhere.match(message)
      ) {
        yield* put(message);
      }
    }
  });
}
