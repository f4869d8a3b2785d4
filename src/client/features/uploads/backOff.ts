import { call, put, race, take, type SagaGenerator } from 'typed-redux-saga';

import type { HttpResponse } from '@client/api/http';
import { fromContext, sleep, withEvents } from '@client/api/services';

import { uploadActions } from './slice';

const FIRST_DELAY_MS = 500;
const LONGEST_DELAY_MS = 15_000;
const LONGEST_RETRY_AFTER_MS = 3_600_000;

/** Waits before the next try: longer each time, but no longer than until the network is back. */
export function* backOff(
  id: string,
  response: HttpResponse,
  failuresInARow: number,
): SagaGenerator<void> {
  const page = yield* fromContext('page');
  const clock = yield* fromContext('clock');
  const askedFor = readRetryAfter(response, clock.now());

  yield* put(uploadActions.delayed({ id, reason: page.isOnline() ? 'server' : 'offline' }));

  if (askedFor > 0) {
    yield* sleep(Math.min(askedFor, LONGEST_RETRY_AFTER_MS));

    return;
  }

  const delay = Math.min(FIRST_DELAY_MS * 2 ** (failuresInARow - 1), LONGEST_DELAY_MS);

  yield* withEvents(page.onWake, (wakeUps) => race([call(sleep, delay), take(wakeUps)]));
}

/** In milliseconds, or NaN if the response does not say. */
function readRetryAfter({ headers }: HttpResponse, now: number): number {
  const { 'retry-after': value = '', date = '' } = headers;

  // A date is on the server's clock, which the browser's may not agree with.
  return /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - (Date.parse(date) || now);
}
