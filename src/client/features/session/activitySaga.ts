import { select, take, type SagaGenerator } from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import { locationChanged } from '@client/api/router';
import { fromContext } from '@client/api/services';
import { sessionSchema } from '@contract/session';

import { selectSession } from './slice';

/** The server hears of activity at most this many times in a session's length. */
const REPORTS_PER_SESSION = 60;

/**
 * A cached page only refreshes in the background, which the server takes for idleness. This tells
 * it that the operator is moving about.
 */
export function* activitySaga(): SagaGenerator<void> {
  const clock = yield* fromContext('clock');
  let reportedAt = clock.now();

  while (true) {
    const { payload } = yield* take(locationChanged.match);
    const session = yield* select(selectSession);

    if (payload.isFirstRendering || session.status !== 'signedIn') {
      continue;
    }

    if (clock.now() - reportedAt >= (session.expiresInSeconds * 1000) / REPORTS_PER_SESSION) {
      reportedAt = clock.now();

      yield* callWithoutGate({
        path: '/api/session',
        schema: sessionSchema,
        background: true,
        isActivity: true,
      });
    }
  }
}
