import { setImmediate } from 'node:timers/promises';

import type { ImportedUser } from '@contract/admin/userImport';
import { inviteUsers } from '@server/modules/auth';
import { assertCanGrantRole, publishUsersChanged, reauthorize } from '@server/modules/users';
import type { ActorTransaction } from '@server/platform/transaction';

import { assignManagersAndGroups } from './assignManagersAndGroups';
import { findExisting } from './findAccounts';

/** Links and mails are made on the main thread, which other calls need in between. */
const INVITED_PER_TURN = 100;

/** Invites those who have no account yet, and returns the addresses of the others. */
export async function importUsers(tx: ActorTransaction, users: ImportedUser[]): Promise<string[]> {
  const checked = await reauthorize(tx, 'users.manage');

  // A role may have changed while the file was read.
  for (const role of new Set(users.map((user) => user.role))) {
    await assertCanGrantRole(checked, role);
  }

  const existing = new Set(await findExisting(tx.db, users));

  const invitees = users.filter(({ email }) => !existing.has(email));

  for (let start = 0; start < invitees.length; start += INVITED_PER_TURN) {
    await inviteUsers(
      tx,
      invitees
        .slice(start, start + INVITED_PER_TURN)
        .map(({ email, name, role }) => ({ email, name, role })),
    );
    await setImmediate();
  }

  await assignManagersAndGroups(tx, invitees);
  await publishUsersChanged(tx);

  return [...existing];
}
