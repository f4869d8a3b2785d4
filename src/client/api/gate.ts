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

/** `by` is how the user can show that it is still them. */
export const confirmationAsked = createAction<{ by: 'password' | 'sign-in' }>('confirmation/asked');

export const confirmationGiven = createAction('confirmation/given');

export const confirmationDismissed = createAction('confirmation/dismissed');

export interface GateOptions {
  /** It passes while other calls wait for the user to set up a second factor. */
  isOpenBeforeEnrolment?: boolean;
}

/** Sends a call once, with the headers that the gate gives it. */
export type Attempt = (gateHeaders: Record<string, string>) => SagaGenerator<HttpResponse>;

/**
 * The one way to the server for a signed-in user. A call that meets a 401 waits here until its
 * user is back, and is then sent again. If its user leaves, it is aborted and gives `undefined`.
 * It waits likewise for a second factor that the server requires, or a password that it asks for.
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

/** It asks once. If the user declines, the refusal is the response. */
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

    // A 401 that arrives after the next sign-in speaks of the old session, not of this one.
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
