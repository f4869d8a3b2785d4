import type { SignUp } from '@contract/auth/onboardingInputs';
import {
  publishUsersChanged,
  readAccount,
  recordUserAudit,
  toUser,
  updateUser,
} from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { hashPassword } from '@server/platform/crypto/passwords';
import { withTransaction } from '@server/platform/transaction';

import { readLinkAccount } from '../links/linkAccount';
import { consumeLink, invalidLink, revokeLinksOf } from '../links/links';
import { checkNewPassword } from '../passwords/checkNewPassword';

export async function acceptInvitation(
  context: Context,
  { token, name, password }: SignUp,
): Promise<void> {
  const user = { ...toUser(await readLinkAccount(context, 'invitation', token)), name };

  await checkNewPassword(context.db, password, user);

  const passwordHash = await hashPassword(password);

  await withTransaction(context, async (tx) => {
    await consumeLink(tx, 'invitation', token);

    if ((await readAccount(tx.db, user.id)).passwordHash !== null) {
      throw invalidLink();
    }

    await updateUser(tx, user.id, { name, passwordHash });

    await revokeLinksOf(tx, user.id);
    await recordUserAudit({ ...tx, actor: user }, 'user.joined', user.id);
    await publishUsersChanged(tx);
  });
}
