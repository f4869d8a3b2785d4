import { publish } from '@server/platform/events/liveEvents';
import type { Transaction } from '@server/platform/transaction';

import { isAllowedTo } from './people';

/** Names the recipients, so that someone who has just been given `users.manage` is among them. */
export async function publishUsersChanged(tx: Transaction): Promise<void> {
  const managers = await tx.db
    .selectFrom('users')
    .select('id')
    .where(isAllowedTo('users.manage'))
    .execute();

  publish(
    tx,
    { type: 'users' },
    managers.map(({ id }) => id),
  );
}
