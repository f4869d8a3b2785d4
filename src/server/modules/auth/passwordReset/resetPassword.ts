import type { MailRequest, PasswordChoice } from '@contract/auth/onboardingInputs';
import { findAccount, recordUserAudit, toUser, updateUser } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { hashPassword } from '@server/platform/crypto/passwords';
import { queueMail } from '@server/platform/mail/queueMail';
import { type Transaction, withTransaction } from '@server/platform/transaction';

import { accountMail } from '../accountMail';
import { revokeTokensOf } from '../apiTokens/apiTokens';
import { readLinkAccount } from '../links/linkAccount';
import { consumeLink, issueLink, revokeLinksOf } from '../links/links';
import { checkNewPassword } from '../passwords/checkNewPassword';
import { resetAccountAttempts } from '../rateLimit/attempts';
import { endSessionsOf } from '../sessions/sessions';

/** Earlier links stay valid, so that a stranger cannot invalidate one by requesting another. */
export async function sendResetLink(
  tx: Transaction,
  { email, language }: MailRequest,
): Promise<void> {
  const user = await findAccount(tx.db, email);

  if (!user || user.deactivatedAt !== null) {
    return;
  }

  const { path } = await issueLink(tx, { purpose: 'passwordReset', user });
  const recipient = { email: user.email, language: user.language ?? language ?? null };

  await queueMail(tx, recipient, accountMail('resetLink', path));
}

/** It starts no session: the user signs in as always, second factor included. */
export async function resetPassword(
  context: Context,
  { token, password }: PasswordChoice,
): Promise<void> {
  const user = toUser(await readLinkAccount(context, 'passwordReset', token));

  await checkNewPassword(context.db, password, user);

  const passwordHash = await hashPassword(password);

  await withTransaction(context, async (tx) => {
    await consumeLink(tx, 'passwordReset', token);
    await updateUser(tx, user.id, { passwordHash });

    await revokeLinksOf(tx, user.id);
    await endSessionsOf(tx, user.id);
    await revokeTokensOf(tx, user.id);
    await resetAccountAttempts(tx.db, user.id);

    await recordUserAudit({ ...tx, actor: user }, 'user.passwordReset', user.id);
    await queueMail(tx, user, accountMail('passwordReset', '/forgot-password'));
  });
}
