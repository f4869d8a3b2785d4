import type { ManagedUser } from '@contract/users/users';
import { type Account, readManageable, reauthorize } from '@server/modules/users';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

import { readManagedUser } from './listUsers';

/** Acts on a user who holds no more than the actor, tells open tabs, and adds the user as they are. */
export async function manageUser<Outcome>(
  requested: ActorTransaction,
  id: string,
  act: (tx: ActorTransaction, account: Account) => Promise<Outcome>,
): Promise<Outcome & { user: ManagedUser }> {
  const tx = await reauthorize(requested, 'users.manage');
  const outcome = await act(tx, await readManageable(tx, id));

  await emit(tx, 'account.changed', { userIds: [id] });
  await emit(tx, 'users.changed', null);

  return { ...outcome, user: await readManagedUser(tx, id) };
}
