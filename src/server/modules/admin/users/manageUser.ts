import type { ManagedUser } from '@contract/users/users';
import { type Account, readManageable, reauthorize } from '@server/modules/users';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

import { readManagedUser } from './listUsers';

/**
 * Runs `apply` if the actor may manage the user, emits the events, and returns the updated user.
 */
export async function manageUser<Outcome>(
  requested: ActorTransaction,
  id: string,
  apply: (tx: ActorTransaction, account: Account) => Promise<Outcome>,
): Promise<Outcome & { user: ManagedUser }> {
  const tx = await reauthorize(requested, 'users.manage');
  const outcome = await apply(tx, await readManageable(tx, id));

  await emit(tx, 'account.changed', { userIds: [id] });
  await emit(tx, 'users.changed', null);

  return { ...outcome, user: await readManagedUser(tx, id) };
}
