import type { PasskeySignIn } from '@contract/auth/passkeyInputs';
import { findActiveUser } from '@server/modules/users';
import { digest } from '@server/platform/crypto/tokens';
import { HttpError } from '@server/platform/errors/HttpError';
import type { Transaction } from '@server/platform/transaction';

import { accountSystemOf } from '../accountSystem';
import { verifyAssertion } from '../passkeys/assertions';
import { consumeChallenge } from '../passkeys/challenges';
import { passkeyRefused, readClientData } from '../passkeys/clientData';
import { mayUsePassword } from '../signInPolicy/signInPolicy';
import { type ClientInfo, replaceSession } from './completeSignIn';
import type { NewSession } from './sessions';

/**
 * A passkey counts as both factors. Where Strapi or a provider must vouch for the user, it is only
 * the second, and `pendingToken` names the sign-in that has passed the first.
 */
export async function signInWithPasskey(
  tx: Transaction,
  { assertion, remember = false }: PasskeySignIn,
  client: ClientInfo,
  pendingToken: string,
): Promise<NewSession> {
  const { db, at, context } = tx;
  const { challenge } = readClientData(assertion);
  const passkey = await db
    .selectFrom('passkeys')
    .select('userId')
    .where('credentialId', '=', assertion.id)
    .executeTakeFirst();
  const actor = passkey && (await findActiveUser(db, passkey.userId));

  if (!actor) {
    throw passkeyRefused('it is not registered.');
  }

  await consumeChallenge(tx, 'sign-in', challenge);
  await verifyAssertion(tx, actor.id, assertion, challenge);

  const pending = await db
    .deleteFrom('challenges')
    .where('tokenHash', '=', digest(pendingToken))
    .where('userId', '=', actor.id)
    .where('expiresAt', '>', at)
    .returning('remember')
    .executeTakeFirst();

  if (!pending && !accountSystemOf(context.settings).usesLocalPasswords) {
    throw new HttpError('kept_by_strapi', 'Sign in through Strapi first.');
  }

  if (!pending && !(await mayUsePassword(db, actor))) {
    throw new HttpError('password_sign_in_off', 'Sign in through a provider.');
  }

  return replaceSession({ ...tx, actor }, client, remember || pending?.remember === 1);
}
