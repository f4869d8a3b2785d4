import type { ImportedUser, ImportReport } from '@contract/admin/userImport';
import type { User } from '@contract/auth/session';
import { mayGrant } from '@contract/users/roles';
import { inviteUsers } from '@server/modules/auth';
import { assertCanGrantRole, listRoles, reauthorize, namesOfRole } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

import type { KnownRole } from './readUsers';

const BATCH_SIZE = 1000;

export async function rolesFor(db: Database, actor: User): Promise<KnownRole[]> {
  return (await listRoles(db)).map(({ key, name, permissions }) => ({
    key,
    names: namesOfRole({ key, name }),
    isGrantable: mayGrant(actor, { permissions }),
  }));
}

export async function findExisting(db: Database, users: ImportedUser[]): Promise<string[]> {
  const found = new Set<string>();

  for (let start = 0; start < users.length; start += BATCH_SIZE) {
    const emails = users.slice(start, start + BATCH_SIZE).map(({ email }) => email);
    const rows = await db
      .selectFrom('users')
      .select('email')
      .where('email', 'in', emails)
      .execute();

    rows.forEach(({ email }) => found.add(email));
  }

  return users.map(({ email }) => email).filter((email) => found.has(email));
}

/** Invites those who have no account yet. */
export async function importUsers(
  tx: ActorTransaction,
  users: ImportedUser[],
): Promise<ImportReport> {
  const checked = await reauthorize(tx, 'users.manage');

  // A role may have changed while the file was read.
  for (const role of new Set(users.map((user) => user.role))) {
    await assertCanGrantRole(checked, role);
  }

  const existing = new Set(await findExisting(tx.db, users));

  await inviteUsers(
    tx,
    users.filter(({ email }) => !existing.has(email)),
  );

  await emit(tx, 'users.changed', null);

  return { users, problems: [], existing: [...existing] };
}
