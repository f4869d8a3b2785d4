import { isAnyOf } from '@reduxjs/toolkit';
import { call, put, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { sessionExpired } from '@client/api/gate';
import { forEachEvent, fromContext } from '@client/api/services';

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

  yield* forEachEvent(tabs.onMessage, function* (message) {
    if (isAnyOf(signedInElsewhere, signedOutElsewhere, expiredElsewhere)(message)) {
      yield* put(message);
    }
  });
}
