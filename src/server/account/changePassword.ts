import type { PasswordChange } from '@contract/inputs/account';

import { recordAudit } from '../changes/audit';
import type { Change } from '../changes/Change';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import { revokeLinksOf } from '../links/links';
import { checkNewPassword } from '../passwords/checkNewPassword';
import { hashPassword } from '../secrets/passwords';
import { confirmPassword, requireConfirmation } from '../session/confirmation';
import { endSessionsOf, type LiveSession } from '../session/sessions';
import { mailSecurityNotice } from './securityMail';

/** It does without `commitChange`, which would store a fast digest of both passwords. */
export async function changePassword(
  context: Context,
  session: LiveSession,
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

  await transact(context, async (work) => {
    const change: Change = { ...work, actor: user };

    await work.db.updateTable('users').set({ passwordHash }).where('id', '=', user.id).execute();
    await endSessionsOf(change, user.id, { except: id });
    await revokeLinksOf(change, user.id);
    await recordAudit(change, 'account.passwordChanged', user.id);
    await mailSecurityNotice(change, user.id, 'passwordChanged');
  });
}
