import { createAction } from '@reduxjs/toolkit';
import { call, put, race, select, type SagaGenerator } from 'typed-redux-saga';

import { headers } from '@contract/headers';

import type { Access } from './access';
import type { Answer } from './http';
import { fromContext } from './services';
import { waitUntil } from './waitUntil';

export const sessionExpired = createAction('session/expired');

/** Sends a call once, with the headers that the gate gives it. */
export type Attempt = (gateHeaders: Record<string, string>) => SagaGenerator<Answer>;

/**
 * The one way to the server for a signed-in user. A call that meets a 401 waits here until its
 * user is back, and is then sent again. If its user leaves, it is aborted and gives `undefined`.
 */
export function* throughGate(attempt: Attempt): SagaGenerator<Answer | undefined> {
  const { userId } = yield* readAccess();

  if (userId === null) {
    return undefined;
  }

  const { answer } = yield* race({
    userLeft: call(waitForAccess, (access: Access) => access.userId !== userId),
    answer: call(attemptUntilAdmitted, attempt, userId),
  });

  return answer;
}

function* attemptUntilAdmitted(attempt: Attempt, userId: string): SagaGenerator<Answer> {
  while (true) {
    yield* waitForAccess((access) => access.isOpen && access.userId === userId);

    const before = yield* readAccess();
    const answer = yield* attempt({ [headers.expectedUser]: userId });

    if (answer.status !== 401) {
      return answer;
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
