import type { AccountChange } from '@contract/inputs/account';
import type { User } from '@contract/session';

import { recordAudit } from '../changes/audit';
import type { Change } from '../changes/Change';
import { toSearchText } from '../lists/search';
import { publish } from '../live/publish';

export async function changeAccount(change: Change, wish: AccountChange): Promise<User> {
  const { db, actor } = change;
  const { name = actor.name, language = actor.language } = wish;
  const update = db.updateTable('users').where('id', '=', actor.id);

  if (language !== actor.language) {
    await update.set({ language }).execute();
  }

  if (name !== actor.name) {
    await update.set({ name, searchText: toSearchText(name) }).execute();
    await recordAudit(change, 'account.renamed', actor.id, { formerName: actor.name });
  }

  publish(change, { event: { type: 'account' }, to: [actor.id] });

  return { ...actor, name, language };
}
