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

/** Tells the other tabs what happens to the session here, and hears the same from them. */
export function* tabsSaga(): SagaGenerator<void> {
  const tabs = yield* fromContext('tabs');

  function* tell(news: object): SagaGenerator<void> {
    yield* call(tabs.post, news);
  }

  yield* takeEvery(signedIn.match, ({ payload }) => tell(signedInElsewhere(payload)));
  yield* takeEvery(signedOut.match, () => tell(signedOutElsewhere()));
  yield* takeEvery(sessionExpired.match, () => tell(expiredElsewhere()));

  yield* withEvents(tabs.onMessage, function* (messages) {
    while (true) {
      const news = yield* take(messages);

      if (
        signedInElsewhere.match(news) ||
        signedOutElsewhere.match(news) ||
        expiredElsewhere.match(news)
      ) {
        yield* put(news);
      }
    }
  });
}
