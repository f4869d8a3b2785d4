import { call, put, race, select, type SagaGenerator } from 'typed-redux-saga';

import { sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';

import {
  selectIsBusy,
  selectIsSpinnerShown,
  spinnerHidden,
  spinnerShown,
  type WithLoading,
} from './slice';

const SHOW_AFTER_MS = 200;
const SHOW_AT_LEAST_MS = 400;

/** Covers the gap between loading a page's chunk and its first call. */
const LINGER_MS = 80;
const FIRST_SCREEN_MS = 500;

const isIdle = (state: WithLoading): boolean => !selectIsBusy(state);

/** Shows the spinner while `selectIsBusy` is true, with delays that prevent flicker. */
export function* spinnerSaga(): SagaGenerator<void> {
  while (true) {
    // It is already shown if this saga has been restarted.
    if (!(yield* select(selectIsSpinnerShown))) {
      yield* waitUntilSteady(selectIsBusy, SHOW_AFTER_MS);
      yield* put(spinnerShown());
      yield* sleep(SHOW_AT_LEAST_MS - LINGER_MS);
    }

    yield* waitUntilSteady(isIdle, LINGER_MS);
    yield* put(spinnerHidden());
  }
}

/** Blocks until `condition` has held for `milliseconds` without a break. */
function* waitUntilSteady(
  condition: (state: WithLoading) => boolean,
  milliseconds: number,
): SagaGenerator<void> {
  while (true) {
    yield* waitUntil(condition);

    const { held } = yield* race({
      held: call(sleep, milliseconds),
      broken: call(() => waitUntil((state: WithLoading) => !condition(state))),
    });

    if (held) {
      return;
    }
  }
}

/** Background work waits for this, so that its calls do not compete with the first page's. */
export function* waitForFirstScreen(): SagaGenerator<void> {
  yield* sleep(FIRST_SCREEN_MS);
  yield* waitUntil(isIdle);
}
