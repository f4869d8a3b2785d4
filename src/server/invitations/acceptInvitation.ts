import type { Newcomer } from '@contract/inputs/entry';

import { recordAudit } from '../changes/audit';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import { readLinkAccount } from '../links/linkAccount';
import { deadLink, revokeLinksOf, spendLink } from '../links/links';
import { toSearchText } from '../lists/search';
import { checkNewPassword } from '../passwords/checkNewPassword';
import { hashPassword } from '../secrets/passwords';
import { announceUsers } from '../users/administer';
import { toUser } from '../users/users';

export async function acceptInvitation(
  context: Context,
  { token, name, password }: Newcomer,
): Promise<void> {
  const user = { ...toUser(await readLinkAccount(context, 'invitation', token)), name };

  checkNewPassword(password, user);

  const passwordHash = await hashPassword(password);

  await transact(context, async (work) => {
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
