import type { ManagedUser } from '@contract/users/users';
import { publish } from '@server/modules/notifications/live/publish';
import { administer, announceUsers, readManageable } from '@server/modules/users/authorize';
import type { Account } from '@server/modules/users/users';
import type { Change } from '@server/platform/Change';

import { readManagedUser } from './listUsers';

/** Acts on a user who holds no more than the actor, tells open tabs, and adds the user as they are. */
export async function manageUser<Outcome>(
  requested: Change,
  id: string,
  act: (change: Change, account: Account) => Promise<Outcome>,
): Promise<Outcome & { user: ManagedUser }> {
  const change = await administer(requested, 'users.manage');
  const outcome = await act(change, await readManageable(change, id));

  publish(change, { event: { type: 'account' }, to: [id] });
  await announceUsers(change);

  return { ...outcome, user: await readManagedUser(change, id) };
}
