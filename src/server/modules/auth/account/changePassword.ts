import type { PasswordChange } from '@contract/auth/accountInputs';
import { recordUserAudit, updateUser } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { hashPassword } from '@server/platform/crypto/passwords';
import { withTransaction } from '@server/platform/transaction';

import { revokeLinksOf } from '../links/links';
import { checkNewPassword } from '../passwords/checkNewPassword';
import { mailSecurityNotice } from '../securityMail';
import {
  checkPassword,
  readConfirmationMethods,
  requireConfirmation,
} from '../sessions/confirmation';
import {
  type ActiveSession,
  endSessionsOf,
  type RenewedSession,
  renewSession,
} from '../sessions/sessions';

/**
 * Avoids `withCallerTransaction`, whose idempotency record would hold a fast hash of both
 * passwords.
 */
export async function changePassword(
  context: Context,
  session: ActiveSession,
  { currentPassword = '', newPassword }: PasswordChange,
): Promise<RenewedSession> {
  const { id, user, hasPassword } = session;

  const { password, needsCode } = await readConfirmationMethods(context, session);

  if (hasPassword) {
    await checkPassword(context, session, currentPassword);
  }

  // The current password is confirmation enough only where it would sign the user in.
  if (!password || needsCode) {
    requireConfirmation(session, context.now());
  }

  await checkNewPassword(context.db, newPassword, user, 'newPassword');

  const passwordHash = await hashPassword(newPassword);

  return withTransaction(context, async (tx) => {
    await updateUser(tx, user.id, { passwordHash });
    await endSessionsOf(tx, user.id, { except: id });
    await revokeLinksOf(tx, user.id);
    await recordUserAudit({ ...tx, actor: user }, 'account.passwordChanged', user.id);
    await mailSecurityNotice(tx, user.id, 'passwordChanged');

    return renewSession(tx, session);
  });
}
