import type { Credentials } from '@contract/auth/sessionInputs';
import type { Context } from '@server/app/openContext';
import { findAccount, foldIdentifier, toUser } from '@server/modules/users/users';
import { isRightPassword } from '@server/platform/crypto/passwords';
import { digest } from '@server/platform/crypto/tokens';
import { HttpError } from '@server/platform/errors/HttpError';

import { type Attempt, withRateLimit, networkOf, checkRateLimit } from '../rateLimit/attempts';
import { mayUsePassword } from '../signInPolicy/signInPolicy';
import { type Admission, admit, type Arrival } from './completeSignIn';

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

  await checkRateLimit(context.db, attempt, context.now());

  const isRight = await isRightPassword(password, account?.passwordHash);

  const admission = await withRateLimit(context, attempt, async (work) => {
    // The password may have been changed, to shut this very caller out, while it was checked.
    const latest = isRight ? await findAccount(work.db, identifier) : undefined;

    if (!latest || latest.passwordHash !== account?.passwordHash || latest.deactivatedAt !== null) {
      return undefined;
    }

    if (!(await mayUsePassword(work.db, toUser(latest)))) {
      throw new HttpError('password_sign_in_off', 'Sign in through a provider.');
    }

    return admit({ ...work, actor: toUser(latest) }, context.settings, arrival, remember);
  });

  if (!admission) {
    throw new HttpError('wrong_credentials', 'The email, username or password is wrong.');
  }

  return admission;
}
