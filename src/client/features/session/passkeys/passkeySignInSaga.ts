import { call, put, race, select, take, type SagaGenerator } from 'typed-redux-saga';

import { canAutofill, getAssertion, PASSKEY_CANCELLED } from '@client/api/authenticator';
import { callWithoutGate } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { fromContext, sleep, withEvents } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import type { Assertion } from '@contract/auth/passkeyInputs';
import { assertionOptionsSchema } from '@contract/auth/passkeys';

import { passkeySubmitted, signInFailed } from '../slice';
import {
  promptCancelled,
  selectIsFormShown,
  selectRemember,
  signInChosen,
  type WithSignInForm,
} from './slice';

const optionsCall = {
  method: 'POST',
  path: '/api/session/passkey/options',
  schema: assertionOptionsSchema,
} as const;

/** The part of a challenge's life after which autofill gets a new one. */
const RENEW_AFTER = 0.8;
const RETRY_MS = 10_000;

/** Autofill runs only while a sign-in form is shown. A prompt that is open closes with its form. */
export function* passkeySignInSaga(): SagaGenerator<void> {
  while (true) {
    const isShown = yield* select(selectIsFormShown);
    const hasChanged = (state: WithSignInForm): boolean => selectIsFormShown(state) !== isShown;

    yield* race([call(() => waitUntil(hasChanged)), call(offerPasskeys, isShown)]);
  }
}

/** Gets an assertion by autofill or by the button, and hands it to `signInSaga`. */
function* offerPasskeys(isFormShown: boolean): SagaGenerator<void> {
  let offersAutofill = isFormShown && (yield* canAutofill());

  while (true) {
    // A browser has one request at a time, so the button's cancels the one for autofill.
    const chosen = take(signInChosen.match);
    const autofilled = offersAutofill
      ? (yield* race({ chosen, autofilled: call(waitForAutofill) })).autofilled
      : void (yield* chosen);

    // Nobody asked for autofill, so its errors are not shown. The button still works.
    if (autofilled?.error) {
      offersAutofill = false;
      continue;
    }

    const { data: assertion, error } = autofilled ?? (yield* call(prompt));

    if (error) {
      yield* put(error.code === PASSKEY_CANCELLED ? promptCancelled() : signInFailed(error));
    } else {
      // A password manager that answers by itself would send a refused passkey for ever.
      offersAutofill = false;
      yield* put(passkeySubmitted({ assertion, remember: yield* select(selectRemember) }));
    }
  }
}

function* prompt(): SagaGenerator<Result<Assertion>> {
  const { data: options, error } = yield* callWithoutGate(optionsCall);

  return error ? { error } : yield* getAssertion(options);
}

function* waitForAutofill(): SagaGenerator<Result<Assertion>> {
  while (true) {
    const { data: options, error } = yield* callWithoutGate({ ...optionsCall, background: true });

    // The network is often not back yet when a laptop wakes.
    if (error?.code === 'unreachable') {
      yield* sleep(RETRY_MS);
      continue;
    }

    if (error) {
      return { error };
    }

    const { result } = yield* race({
      result: call(() => getAssertion(options, { isAutofill: true })),
      isStale: call(waitEvenAsleep, options.timeout * RENEW_AFTER),
    });

    if (result) {
      return result;
    }
  }
}

/** Timers stop while a laptop sleeps, and that is when a sign-in form waits longest. */
function* waitEvenAsleep(milliseconds: number): SagaGenerator<void> {
  const { now } = yield* fromContext('clock');
  const { onWake } = yield* fromContext('page');
  const end = now() + milliseconds;

  yield* withEvents(onWake, function* (wakeUps) {
    while (now() < end) {
      yield* race([call(sleep, end - now()), take(wakeUps)]);
    }
  });
}
