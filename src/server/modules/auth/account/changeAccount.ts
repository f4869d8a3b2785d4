import type { AccountChange } from '@contract/auth/accountInputs';
import type { User } from '@contract/auth/session';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { publish } from '@server/modules/notifications/live/publish';
import type { Change } from '@server/platform/Change';
import { toSearchText } from '@server/platform/lists/search';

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
