import type { SignUp } from '@contract/auth/onboardingInputs';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { announceUsers } from '@server/modules/users/authorize';
import { toUser } from '@server/modules/users/users';
import { hashPassword } from '@server/platform/crypto/passwords';
import { toSearchText } from '@server/platform/lists/search';
import { withTransaction } from '@server/platform/transaction';

import { checkNewPassword } from '../checkNewPassword';
import { readLinkAccount } from '../links/linkAccount';
import { deadLink, revokeLinksOf, spendLink } from '../links/links';

export async function acceptInvitation(
  context: Context,
  { token, name, password }: SignUp,
): Promise<void> {
  const user = { ...toUser(await readLinkAccount(context, 'invitation', token)), name };

  checkNewPassword(password, user);

  const passwordHash = await hashPassword(password);

  await withTransaction(context, async (work) => {
    await spendLink(work, 'invitation', token);

    await work.db
      .updateTable('users')
      .set({ name, searchText: toSearchText(name), passwordHash })
      .where('id', '=', user.id)
      .where('passwordHash', 'is', null)
      .returning('id')
      .executeTakeFirstOrThrow(deadLink);

    await revokeLinksOf(work, user.id);
    await recordAudit({ ...work, actor: user }, 'user.joined', user.id);
    await announceUsers(work);
  });
}
