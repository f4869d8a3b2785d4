import type { PasswordChange } from '@contract/auth/accountInputs';
import { recordUserAudit, updateUser } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { hashPassword } from '@server/platform/crypto/passwords';
import { withTransaction } from '@server/platform/transaction';

import { checkNewPassword } from '../checkNewPassword';
import { revokeLinksOf } from '../links/links';
import { mailSecurityNotice } from '../securityMail';
import { confirmPassword, requireConfirmation } from '../sessions/confirmation';
import { type ActiveSession, endSessionsOf } from '../sessions/sessions';

/**
 * Avoids `withCallerTransaction`, whose idempotency record would hold a fast hash of both
 * passwords.
 */
export async function changePassword(
  context: Context,
  session: ActiveSession,
  { currentPassword = '', newPassword }: PasswordChange,
): Promise<void> {
  const { id, user, hasPassword } = session;

  if (hasPassword) {
    await confirmPassword(context, session, currentPassword);
  } else {
    requireConfirmation(session, context.now());
  }

  checkNewPassword(newPassword, user, 'newPassword');

  const passwordHash = await hashPassword(newPassword);

  await withTransaction(context, async (tx) => {
    await updateUser(tx, user.id, { passwordHash });
    await endSessionsOf(tx, user.id, { except: id });
    await revokeLinksOf(tx, user.id);
    await recordUserAudit({ ...tx, actor: user }, 'account.passwordChanged', user.id);
    await mailSecurityNotice(tx, user.id, 'passwordChanged');
  });
}
