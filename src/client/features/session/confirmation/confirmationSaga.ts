import { call, put, race, take, type SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callApi } from '@client/api/calls';
import { confirmationAsked, confirmationDismissed, confirmationGiven } from '@client/api/gate';

import { isSignIn, isSignOut } from '../slice';
import { confirmationFailed, passwordSubmitted } from './slice';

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
