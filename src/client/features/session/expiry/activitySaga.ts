import { put, race, select, take, type SagaGenerator } from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import { locationChanged } from '@client/api/router';
import { fromContext, withEvents } from '@client/api/services';
import { sessionSchema } from '@contract/auth/session';

import { activityReported, stayRequested } from '../actions';
import { selectSession } from '../slice';

/** Activity is reported to the server at most this many times per session lifetime. */
const REPORTS_PER_SESSION = 60;

/**
 * Reports user activity to the server. Typing makes no call and a cached page only refreshes in the
 * background, so the session would otherwise look idle. Tabs share the session, so any tab can
 * report.
 */
export function* activitySaga(): SagaGenerator<void> {
  const clock = yield* fromContext('clock');
  const page = yield* fromContext('page');
  let reportedAt = clock.now();

  yield* withEvents(page.onInput, function* (inputs) {
    while (true) {
      const { moved } = yield* race({
        moved: take(locationChanged.match),
        typed: take(inputs),
        asked: take(stayRequested.match),
      });
      const session = yield* select(selectSession);

      if (moved?.payload.isFirstRendering || session.status !== 'signedIn') {
        continue;
      }

      const pause = (session.expiresInSeconds * 1000) / REPORTS_PER_SESSION;

      if (session.ending === 'idle' || clock.now() - reportedAt >= pause) {
        reportedAt = clock.now();

        yield* callWithoutGate({
          path: '/api/session',
          schema: sessionSchema,
          background: true,
          isActivity: true,
        });
        yield* put(activityReported());
      }
    }
  });
}
