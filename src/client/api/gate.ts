import { createAction } from '@reduxjs/toolkit';
import { call, put, race, select, take, type SagaGenerator } from 'typed-redux-saga';

import { headers } from '@contract/http/headers';

import { callDropped, callHeld, type CallName, callResent } from './callActions';
import type { HttpResponse } from './http';
import { toApiError } from './result';
import { type Access, fromContext, sleep } from './services';
import { waitUntil } from './waitUntil';

export const sessionExpired = createAction('session/expired');

export const enrolmentRequired = createAction('session/enrolmentRequired');

/** `by` is how the user can confirm their identity. */
export const confirmationAsked = createAction<{ by: 'password' | 'sign-in' }, 'confirmation/asked'>(
  'confirmation/asked',
);

export const confirmationGiven = createAction('confirmation/given');

export const confirmationDismissed = createAction('confirmation/dismissed');

export interface GateOptions {
  /** Allows the call while others wait for the user to set up a second factor. */
  isOpenBeforeEnrolment?: boolean;
  /** With a name, the call reports being held, resent and dropped as actions. */
  name?: CallName;
}

/** One call on its way through the gate. */
interface CallState extends GateOptions {
  userId: string;
  /** Of its latest response. */
  status: number | null;
  isHeld: boolean;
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

  const callState: CallState = { ...options, userId, status: null, isHeld: false };
  const { response } = yield* race({
    userLeft: call(waitForAccess, (access: Access) => access.userId !== userId),
    response: call(attemptWithConfirmation, attempt, callState),
  });

  if (!response && options.name) {
    yield* put(callDropped({ ...options.name, status: callState.status }));
  }

  return response;
}

/** Asks for confirmation once. If the user declines, the original error response is returned. */
function* attemptWithConfirmation(
  attempt: Attempt,
  callState: CallState,
): SagaGenerator<HttpResponse> {
  const response = yield* attemptUntilAuthenticated(attempt, callState);
  const { code, params } = toApiError(response);

  if (code !== 'confirmation_required') {
    return response;
  }

  yield* hold(callState);
  yield* put(confirmationAsked({ by: params?.by === 'sign-in' ? 'sign-in' : 'password' }));

  const outcome = yield* take([confirmationGiven.match, confirmationDismissed.match]);

  return confirmationGiven.match(outcome)
    ? yield* attemptUntilAuthenticated(attempt, callState)
    : response;
}

function* attemptUntilAuthenticated(
  attempt: Attempt,
  callState: CallState,
): SagaGenerator<HttpResponse> {
  const { userId, name, isOpenBeforeEnrolment = false } = callState;
  const mayPass = (access: Access): boolean =>
    access.isOpen && access.userId === userId && (isOpenBeforeEnrolment || !access.mustEnrol);

  while (true) {
    if (!mayPass(yield* readAccess())) {
      yield* hold(callState);
      yield* waitForAccess(mayPass);
    }

    const before = yield* readAccess();
    const response = yield* attempt({ [headers.expectedUser]: userId });
    const { status } = response;

    if (callState.isHeld && name) {
      yield* put(callResent({ ...name, status }));
    }

    Object.assign(callState, { status, isHeld: false });

    if (!isOpenBeforeEnrolment && toApiError(response).code === 'enrolment_required') {
      yield* put(enrolmentRequired());
      continue;
    }

    if (status !== 401) {
      return response;
    }

    // A confirmation has just replaced the cookie, and the browser is about to get the new one.
    const { seconds } = toApiError(response).params ?? {};

    if (seconds) {
      yield* sleep(Number(seconds) * 1000);
      continue;
    }

    // A 401 that arrives after the next sign-in belongs to the old session, not the current one.
    const now = yield* readAccess();

    if (now.isOpen && now.signInCount === before.signInCount) {
      yield* put(sessionExpired());
    }
  }
}

function* hold(callState: CallState): SagaGenerator<void> {
  const { name, status } = callState;

  callState.isHeld = true;

  if (name) {
    yield* put(callHeld({ ...name, status }));
  }
}

function* readAccess(): SagaGenerator<Access> {
  return yield* select(yield* fromContext('selectAccess'));
}

function* waitForAccess(condition: (access: Access) => boolean): SagaGenerator<true> {
  const selectAccess = yield* fromContext('selectAccess');

  return yield* waitUntil((state) => condition(selectAccess(state)));
}
