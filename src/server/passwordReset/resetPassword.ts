import type { MailRequest, PasswordChoice } from '@contract/inputs/entry';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import { recordAudit } from '../changes/audit';
import type { Work } from '../changes/Change';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import { readLinkAccount } from '../links/linkAccount';
import { issueLink, revokeLinksOf, spendLink } from '../links/links';
import { queueMail } from '../mail/queueMail';
import { checkNewPassword } from '../passwords/checkNewPassword';
import { hashPassword } from '../secrets/passwords';
import { endSessionsOf } from '../session/sessions';
import { forgiveAccount } from '../session/throttle';
import { findAccount, toUser } from '../users/users';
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

  await transact(context, async (work) => {
    await spendLink(work, 'passwordReset', token);
    await work.db.updateTable('users').set({ passwordHash }).where('id', '=', user.id).execute();

    await revokeLinksOf(work, user.id);
    await endSessionsOf(work, user.id);
    await revokeTokensOf(work, user.id);
    await forgiveAccount(work.db, user.id);

    await recordAudit({ ...work, actor: user }, 'user.passwordReset', user.id);
    await queueMail(work, user, wasResetTemplate);
  });
}
