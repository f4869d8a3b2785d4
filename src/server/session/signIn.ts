import type { Credentials } from '@contract/inputs/session';

import type { Change } from '../changes/Change';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import { ProblemError } from '../problems/ProblemError';
import { isRightPassword } from '../secrets/passwords';
import { digest } from '../secrets/tokens';
import { findAccount, foldIdentifier, toUser } from '../users/users';
import { endSession, type LiveSession, type NewSession, startSession } from './sessions';
import {
  type Attempt,
  forgiveFailures,
  networkOf,
  recordFailure,
  refuseIfThrottled,
} from './throttle';

interface Caller {
  address: string;
  /** The session whose cookie the new one will overwrite. */
  previous: LiveSession | undefined;
}

export async function signIn(
  context: Context,
  { identifier, password, remember = false }: Credentials,
  { address, previous }: Caller,
): Promise<NewSession> {
  const account = await findAccount(context.db, identifier);

  const attempt: Attempt = {
    // An unknown name is slowed like a known one. It is hashed, as it may be a misplaced password.
    account: account?.id ?? digest(foldIdentifier(identifier)),
    network: networkOf(address),
  };

  await refuseIfThrottled(context.db, attempt, context.now());

  const isRight = await isRightPassword(password, account?.passwordHash);

  const started = await transact(context, async (work) => {
    const { db, at } = work;

    // Parallel guesses all passed the first check. Past the limit they learn nothing, right or not.
    await refuseIfThrottled(db, attempt, at);

    if (!account || !isRight || account.deactivatedAt !== null) {
      await recordFailure(db, attempt, at);

      return undefined;
    }

    const change: Change = { ...work, actor: toUser(account) };

    await forgiveFailures(db, attempt);

    if (previous) {
      await endSession(change, previous);
    }

    return startSession(change, context.settings, remember);
  });

  // Thrown out here, so that the failure is not rolled back.
  if (!started) {
    throw new ProblemError('wrong_credentials', 'The email, username or password is wrong.');
  }

  return started;
}
