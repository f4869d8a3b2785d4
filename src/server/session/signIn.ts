import type { Credentials } from '@contract/inputs/session';

import type { Context } from '../context';
import { ProblemError } from '../problems/ProblemError';
import { isRightPassword } from '../secrets/passwords';
import { digest } from '../secrets/tokens';
import { mayUsePassword } from '../signInPolicy/signInPolicy';
import { findAccount, foldIdentifier, toUser } from '../users/users';
import { type Admission, admit, type Arrival } from './admit';
import { type Attempt, judgeGuess, networkOf, refuseIfThrottled } from './throttle';

export async function signIn(
  context: Context,
  { identifier, password, remember = false }: Credentials,
  arrival: Arrival,
): Promise<Admission> {
  const account = await findAccount(context.db, identifier);

  const attempt: Attempt = {
    // An unknown name is slowed like a known one. It is hashed, as it may be a misplaced password.
    account: account?.id ?? digest(foldIdentifier(identifier)),
    network: networkOf(arrival.device.address),
  };

  await refuseIfThrottled(context.db, attempt, context.now());

  const isRight = await isRightPassword(password, account?.passwordHash);

  const admission = await judgeGuess(context, attempt, async (work) => {
    // The password may have been changed, to shut this very caller out, while it was checked.
    const latest = isRight ? await findAccount(work.db, identifier) : undefined;

    if (!latest || latest.passwordHash !== account?.passwordHash || latest.deactivatedAt !== null) {
      return undefined;
    }

    if (!(await mayUsePassword(work.db, toUser(latest)))) {
      throw new ProblemError('password_sign_in_off', 'Sign in through a provider.');
    }

    return admit({ ...work, actor: toUser(latest) }, context.settings, arrival, remember);
  });

  if (!admission) {
    throw new ProblemError('wrong_credentials', 'The email, username or password is wrong.');
  }

  return admission;
}
