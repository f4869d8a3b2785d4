import type { ManagedUser } from '@contract/users';

import type { Change } from '../changes/Change';
import { publish } from '../live/publish';
import { administer, announceUsers, readManageable } from './administer';
import { readManagedUser } from './listUsers';
import type { Account } from './users';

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
