import type { ManagedUser } from '@contract/users/users';
import {
  type Account,
  publishUsersChanged,
  readManageable,
  reauthorize,
} from '@server/modules/users';
import { publish } from '@server/platform/events/liveEvents';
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

  publish(tx, { type: 'account' }, [id]);
  await publishUsersChanged(tx);

  return { ...outcome, user: await readManagedUser(tx, id) };
}
