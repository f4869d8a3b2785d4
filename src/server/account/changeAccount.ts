import type { AccountChange } from '@contract/inputs/account';
import type { User } from '@contract/session';

import type { Change } from '../changes/Change';

export async function changeAccount(change: Change, { language }: AccountChange): Promise<User> {
  const { db, actor } = change;

  await db.updateTable('users').set({ language }).where('id', '=', actor.id).execute();

  return { ...actor, language };
}
