import { isAnyOf } from '@reduxjs/toolkit';
import { call, put, race, type SagaGenerator, take, takeLeading } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { getAssertion, PASSKEY_CANCELLED } from '@client/api/authenticator';
import { callApi } from '@client/api/calls';
import {
  confirmationAsked,
  confirmationDismissed,
  confirmationGiven,
  sessionExpired,
} from '@client/api/gate';
import type { Result } from '@client/api/result';
import { assertionOptionsSchema } from '@contract/auth/passkeys';

import { confirmationChosen, promptCancelled } from '../passkeys/slice';
import { isSignIn, isSignOut, signedInElsewhere } from '../slice';
import { confirmationFailed, passwordSubmitted } from './slice';

const PATH = '/api/session/confirmation/passkey';

const closesDialog = isAnyOf(
  confirmationGiven,
  confirmationDismissed,
  sessionExpired,
  signedInElsewhere,
  isSignOut,
);

/** One dialog serves all waiting calls. A new sign-in also counts as confirmation. */
export function* confirmationSaga(): SagaGenerator<void> {
  while (true) {
    yield* take(confirmationAsked.match);

    const { settled } = yield* race({
      confirmed: call(checkPasswords),
      signedInAgain: take(isSignIn),
      settled: take([confirmationGiven.match, confirmationDismissed.match, isSignOut]),
    });

    if (!settled) {
      yield* put(confirmationGiven());
    }
  }
}

function* checkPasswords(): SagaGenerator<void> {
  while (true) {
    const { meta } = yield* take(passwordSubmitted.match);

    const { error } = yield* callApi({
      method: 'POST',
      path: '/api/session/confirmation',
      body: meta.secrets,
      schema: z.undefined(),
      isOpenBeforeEnrolment: true,
    });

    if (!error) {
      return;
    }

    yield* put(confirmationFailed(error));
  }
}

export function* passkeyConfirmationSaga(): SagaGenerator<void> {
  yield* takeLeading(confirmationChosen.match, function* () {
    const { result } = yield* race({
      result: call(confirm),
      dialogClosed: take(closesDialog),
    });

    if (result?.error) {
      const isCancelled = result.error.code === PASSKEY_CANCELLED;

      yield* put(isCancelled ? promptCancelled() : confirmationFailed(result.error));
    } else if (result) {
      yield* put(confirmationGiven());
    }
  });
}

function* confirm(): SagaGenerator<Result<undefined>> {
  const write = { method: 'POST', isOpenBeforeEnrolment: true } as const;
  const options = yield* callApi({
    ...write,
    path: `${PATH}/options`,
    schema: assertionOptionsSchema,
  });
  const { data: assertion, error } = options.error ? options : yield* getAssertion(options.data);

  return error
    ? { error }
    : yield* callApi({ ...write, path: PATH, body: { assertion }, schema: z.undefined() });
}
