import type { MailRequest, PasswordChoice } from '@contract/auth/onboardingInputs';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { findAccount, toUser } from '@server/modules/users/users';
import type { Work } from '@server/platform/Change';
import { hashPassword } from '@server/platform/crypto/passwords';
import { queueMail } from '@server/platform/mail/queueMail';
import { withTransaction } from '@server/platform/transaction';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import { checkNewPassword } from '../checkNewPassword';
import { readLinkAccount } from '../links/linkAccount';
import { issueLink, revokeLinksOf, spendLink } from '../links/links';
import { resetAccountAttempts } from '../rateLimit/attempts';
import { endSessionsOf } from '../sessions/sessions';
import { resetTemplate, wasResetTemplate } from './templates';

/** Earlier links stay alive, so a stranger who asks again cannot spoil the one that is on its way. */
export async function sendResetLink(work: Work, { email, language }: MailRequest): Promise<void> {
  const user = await findAccount(work.db, email);

  if (!user || user.deactivatedAt !== null) {
    return;
  }

  const { path } = await issueLink(work, { purpose: 'passwordReset', user });
  const recipient = { email: user.email, language: user.language ?? language ?? null };

  await queueMail(work, recipient, resetTemplate(path));
}

/** It starts no session: the user signs in as always, second factor included. */
export async function resetPassword(
  context: Context,
  { token, password }: PasswordChoice,
): Promise<void> {
  const user = toUser(await readLinkAccount(context, 'passwordReset', token));

  checkNewPassword(password, user);

  const passwordHash = await hashPassword(password);

  await withTransaction(context, async (work) => {
    await spendLink(work, 'passwordReset', token);
    await work.db.updateTable('users').set({ passwordHash }).where('id', '=', user.id).execute();

    await revokeLinksOf(work, user.id);
    await endSessionsOf(work, user.id);
    await revokeTokensOf(work, user.id);
    await resetAccountAttempts(work.db, user.id);

    await recordAudit({ ...work, actor: user }, 'user.passwordReset', user.id);
    await queueMail(work, user, wasResetTemplate);
  });
}
