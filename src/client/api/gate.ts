import { createAction } from '@reduxjs/toolkit';
import { call, put, race, select, take, type SagaGenerator } from 'typed-redux-saga';

import { headers } from '@contract/http/headers';

import type { Access } from './access';
import type { HttpResponse } from './http';
import { toApiError } from './result';
import { fromContext } from './services';
import { waitUntil } from './waitUntil';

export const sessionExpired = createAction('session/expired');

export const enrolmentRequired = createAction('session/enrolmentRequired');

/** `by` is how the user can confirm their identity. */
export const confirmationAsked = createAction<{ by: 'password' | 'sign-in' }>('confirmation/asked');

export const confirmationGiven = createAction('confirmation/given');

export const confirmationDismissed = createAction('confirmation/dismissed');

export interface GateOptions {
  /** Allows the call while others wait for the user to set up a second factor. */
  isOpenBeforeEnrolment?: boolean;
}

/** Sends a call once, with the headers that the gate provides. */
export type Attempt = (gateHeaders: Record<string, string>) => SagaGenerator<HttpResponse>;

/**
 * Every call of a signed-in user goes through this. After a 401 the call waits until the same user
 * signs in again, and is then resent. If the user signs out or changes, it is aborted and returns
 * `undefined`. It also waits when the server requires a second factor or a password confirmation.
 */
export function* throughGate(
  attempt: Attempt,
  options: GateOptions = {},
): SagaGenerator<HttpResponse | undefined> {
  const { userId } = yield* readAccess();

  if (userId === null) {
    return undefined;
  }

  const { response } = yield* race({
    userLeft: call(waitForAccess, (access: Access) => access.userId !== userId),
    response: call(attemptWithConfirmation, () =>
      attemptUntilAuthenticated(attempt, userId, options),
    ),
  });

  return response;
}

/** Asks for confirmation once. If the user declines, the original error response is returned. */
function* attemptWithConfirmation(
  send: () => SagaGenerator<HttpResponse>,
): SagaGenerator<HttpResponse> {
  const response = yield* send();
  const { code, params } = toApiError(response);

  if (code !== 'confirmation_required') {
    return response;
  }

  yield* put(confirmationAsked({ by: params?.by === 'sign-in' ? 'sign-in' : 'password' }));

  const outcome = yield* take([confirmationGiven.match, confirmationDismissed.match]);

  return confirmationGiven.match(outcome) ? yield* send() : response;
}

function* attemptUntilAuthenticated(
  attempt: Attempt,
  userId: string,
  { isOpenBeforeEnrolment = false }: GateOptions,
): SagaGenerator<HttpResponse> {
  const mayPass = (access: Access): boolean =>
    access.isOpen && access.userId === userId && (isOpenBeforeEnrolment || !access.mustEnrol);

  while (true) {
    yield* waitForAccess(mayPass);

    const before = yield* readAccess();
    const response = yield* attempt({ [headers.expectedUser]: userId });

    if (!isOpenBeforeEnrolment && toApiError(response).code === 'enrolment_required') {
      yield* put(enrolmentRequired());

      continue;
    }

    if (response.status !== 401) {
      return response;
    }

    // A 401 that arrives after the next sign-in belongs to the old session, not the current one.
    const now = yield* readAccess();

    if (now.isOpen && now.signInCount === before.signInCount) {
      yield* put(sessionExpired());
    }
  }
}

function* readAccess(): SagaGenerator<Access> {
  return yield* select(yield* fromContext('selectAccess'));
}

function* waitForAccess(condition: (access: Access) => boolean): SagaGenerator<true> {
  const selectAccess = yield* fromContext('selectAccess');

  return yield* waitUntil((state) => condition(selectAccess(state)));
}
