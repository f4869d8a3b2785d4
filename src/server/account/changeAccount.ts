import type { AccountChange } from '@contract/inputs/account';
import type { User } from '@contract/session';

import type { Change } from '../changes/Change';
import { publish } from '../live/publish';

export async function changeAccount(change: Change, { language }: AccountChange): Promise<User> {
  const { db, actor } = change;

  await db.updateTable('users').set({ language }).where('id', '=', actor.id).execute();
  publish(change, { event: { type: 'account' }, to: [actor.id] });

  return { ...actor, language };
}
