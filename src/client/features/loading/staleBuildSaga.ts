import { createAction } from '@reduxjs/toolkit';
import { takeLeading, type SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import { fromContext } from '@client/api/services';

export const chunkMissing = createAction('loading/chunkMissing');

const LAST_RELOAD_KEY = 'countersign:last-reload';
const RELOAD_AT_MOST_EVERY_MS = 30_000;

/** A chunk that is missing while the server is up is from an older build, so this reloads. */
export function* staleBuildSaga(): SagaGenerator<void> {
  yield* takeLeading(chunkMissing.match, reloadOnce);
}

function* reloadOnce(): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');
  const now = (yield* fromContext('clock')).now();
  const lastReload = storage.read(LAST_RELOAD_KEY);

  if (typeof lastReload === 'number' && now - lastReload < RELOAD_AT_MOST_EVERY_MS) {
    return;
  }

  // If the server is down, a reload would replace the console with the browser's error page.
  const { error } = yield* callWithoutGate({ path: '/api/health', schema: z.unknown() });

  // With no storage there is no guard against a loop, and no draft would survive.
  if (!error && storage.write(LAST_RELOAD_KEY, now)) {
    (yield* fromContext('page')).reload();
  }
}
