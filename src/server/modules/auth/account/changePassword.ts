import type { PasswordChange } from '@contract/auth/accountInputs';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import type { Change } from '@server/platform/Change';
import { hashPassword } from '@server/platform/crypto/passwords';
import { withTransaction } from '@server/platform/transaction';

import { checkNewPassword } from '../checkNewPassword';
import { revokeLinksOf } from '../links/links';
import { mailSecurityNotice } from '../securityMail';
import { confirmPassword, requireConfirmation } from '../sessions/confirmation';
import { endSessionsOf, type ActiveSession } from '../sessions/sessions';

/** It does without `withCallerTransaction`, which would store a fast digest of both passwords. */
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

  await withTransaction(context, async (work) => {
    const change: Change = { ...work, actor: user };

    await work.db.updateTable('users').set({ passwordHash }).where('id', '=', user.id).execute();
    await endSessionsOf(change, user.id, { except: id });
    await revokeLinksOf(change, user.id);
    await recordAudit(change, 'account.passwordChanged', user.id);
    await mailSecurityNotice(change, user.id, 'passwordChanged');
  });
}
