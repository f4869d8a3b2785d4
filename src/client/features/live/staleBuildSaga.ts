import { call, put, race, type SagaGenerator, select, take, takeLeading } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import { locationChanged } from '@client/api/router';
import { fromContext, sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import {
  chunkMissing,
  noticeRaised,
  selectIsWriting,
  type WithLoading,
} from '@client/features/loading';
import { hasUnsentFiles, type WithUploads } from '@client/features/uploads';
import { text } from '@client/ui/texts/texts';

const LAST_RELOAD_KEY = 'countersign:last-reload';
const RELOAD_AT_MOST_EVERY_MS = 30_000;

/** A chunk that is missing while the server is up is from an older build, so this reloads. */
export function* staleBuildSaga(): SagaGenerator<void> {
  yield* takeLeading(chunkMissing.match, function* () {
    // A user who has moved on to a page that works is not interrupted.
    yield* race([call(reloadOnce), take(locationChanged.match)]);
  });
}

function* reloadOnce(): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');
  const clock = yield* fromContext('clock');
  const lastReload = storage.read(LAST_RELOAD_KEY);

  if (typeof lastReload === 'number' && clock.now() - lastReload < RELOAD_AT_MOST_EVERY_MS) {
    return;
  }

  // If the server is down, a reload would replace the console with the browser's error page.
  const { error } = yield* callWithoutGate({ path: '/api/health', schema: z.unknown() });

  if (error) {
    return;
  }

  if (yield* select(hasUnsentFiles)) {
    yield* put(noticeRaised(text('reloadAfterUploads')));
  }

  // Checked twice, because a submit that waited for its uploads is sent only once they end.
  while (!(yield* select(isIdle))) {
    yield* waitUntil(isIdle);
    yield* sleep(0);
  }

  // With no storage there is no guard against a loop, and no draft would survive.
  if (storage.write(LAST_RELOAD_KEY, clock.now())) {
    (yield* fromContext('page')).reload();
  }
}

function isIdle(state: WithUploads & WithLoading): boolean {
  return !hasUnsentFiles(state) && !selectIsWriting(state);
}
