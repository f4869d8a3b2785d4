import type { TagDescription } from '@reduxjs/toolkit/query';
import { buffers, channel, type Channel } from 'redux-saga';
import { call, flush, fork, put, race, take, type SagaGenerator } from 'typed-redux-saga';

import type { Feature } from '@client/api/Feature';
import { serverApi } from '@client/api/serverApi';
import { fromContext, sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import { draftActions } from '@client/features/drafts';
import { waitForFirstScreen } from '@client/features/loading';
import {
  accountChanged,
  isSignIn,
  perUser,
  selectIsExpired,
  sessionExpired,
  type WithSession,
} from '@client/features/session';
import type { LiveEvent } from '@contract/http/liveEvents';

import { shareStream } from './shareStream';

const BATCH_WINDOW_MS = 100;
const PAUSE_MS = 900;

/** Keeps the data on screen up to date while the user is signed in. */
export function* liveSaga(): SagaGenerator<void> {
  yield* perUser(updatesSaga);
}

function* updatesSaga(userId: string): SagaGenerator<void> {
  const events = channel<LiveEvent>(buffers.expanding());

  yield* waitForFirstScreen();
  yield* fork(refreshInBatches, events);

  while (true) {
    yield* waitUntil((state: WithSession) => !selectIsExpired(state));

    // A stream belongs to one session, so each sign-in opens a new one.
    yield* race([call(shareStream, userId, events.put), take([sessionExpired.match, isSignIn])]);
  }
}

function* refreshInBatches(events: Channel<LiveEvent>): SagaGenerator<void> {
  const features = yield* fromContext('features');

  while (true) {
    const first = yield* take(events);

    yield* sleep(BATCH_WINDOW_MS);

    const batch = [first, ...(yield* flush(events))];

    const tags = batch.flatMap((event) => staleTags(event, features));

    if (tags.length > 0) {
      yield* put(serverApi.util.invalidateTags(tags));
    }

    if (batch.some(({ type }) => type === 'drafts' || type === 'connected')) {
      yield* put(draftActions.changedOnServer());
    }

    if (batch.some(({ type }) => type === 'account' || type === 'connected')) {
      yield* put(accountChanged());
    }

    yield* sleep(PAUSE_MS);
  }
}

function staleTags(event: LiveEvent, features: Feature[]): TagDescription<string>[] {
  const declared = features.flatMap(({ liveEvents }) => liveEvents?.[event.type] ?? []);

  // Anything may be stale after a gap, a change of access, or an unknown event from a newer server.
  return declared.length > 0
    ? declared.flatMap((tagsOf) => tagsOf(event))
    : features.flatMap(({ tags = [] }) => tags);
}
