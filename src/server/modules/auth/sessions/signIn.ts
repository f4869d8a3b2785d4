import type { Credentials } from '@contract/auth/sessionInputs';
import { findAccount, foldIdentifier, toUser } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { isRightPassword } from '@server/platform/crypto/passwords';
import { digest } from '@server/platform/crypto/tokens';
import { HttpError } from '@server/platform/errors/HttpError';

import { type Attempt, checkRateLimit, networkOf, withRateLimit } from '../rateLimit/attempts';
import { mayUsePassword } from '../signInPolicy/signInPolicy';
import { type ClientInfo, completeSignIn, type SignInResult } from './completeSignIn';

export async function signIn(
  context: Context,
  { identifier, password, remember = false }: Credentials,
  client: ClientInfo,
): Promise<SignInResult> {
  const account = await findAccount(context.db, identifier);

  const attempt: Attempt = {
    // An unknown identifier is throttled too. It is hashed, as it may be a mistyped password.
    account: account?.id ?? digest(foldIdentifier(identifier)),
    network: networkOf(client.device.address),
  };

  await checkRateLimit(context.db, attempt, context.now());

  const isRight = await isRightPassword(password, account?.passwordHash);

  const result = await withRateLimit(
    context,
    attempt,
    async (tx) => {
      // Read again, because the password may have been changed while the hash was verified.
      const latest = isRight ? await findAccount(tx.db, identifier) : undefined;

      if (
        !latest ||
        latest.passwordHash !== account?.passwordHash ||
        latest.deactivatedAt !== null
      ) {
        return undefined;
      }

      if (!(await mayUsePassword(tx.db, toUser(latest)))) {
        throw new HttpError('password_sign_in_off', 'Sign in through a provider.');
      }

      return completeSignIn({ ...tx, actor: toUser(latest) }, client, remember);
    },
    { lock: 'shared' },
  );

  if (!result) {
    throw new HttpError('wrong_credentials', 'The email, username or password is wrong.');
  }

  return result;
}
