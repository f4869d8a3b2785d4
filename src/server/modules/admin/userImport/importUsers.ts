import type { ImportedUser, ImportReport } from '@contract/admin/userImport';
import type { User } from '@contract/auth/session';
import { isBuiltInRole } from '@contract/permissions';
import { builtInRoleNames, mayGrant } from '@contract/users/roles';
import { inviteUsers } from '@server/modules/auth/onboarding/invite';
import { administer, announceUsers, assertCanGrantRole } from '@server/modules/users/authorize';
import { listRoles } from '@server/modules/users/roles';
import type { Change } from '@server/platform/Change';
import type { Database } from '@server/platform/db/tables';

import type { KnownRole } from './readUsers';

const LOOK_UP_AT_ONCE = 1000;

export async function rolesFor(db: Database, actor: User): Promise<KnownRole[]> {
  return (await listRoles(db)).map(({ key, name, permissions }) => ({
    key,
    names: isBuiltInRole(key) ? [name, builtInRoleNames[key].zh] : [name],
    isGrantable: mayGrant(actor, { permissions }),
  }));
}

export async function findExisting(db: Database, users: ImportedUser[]): Promise<string[]> {
  const found = new Set<string>();

  for (let start = 0; start < users.length; start += LOOK_UP_AT_ONCE) {
    const emails = users.slice(start, start + LOOK_UP_AT_ONCE).map(({ email }) => email);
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
export async function importUsers(change: Change, users: ImportedUser[]): Promise<ImportReport> {
  const checked = await administer(change, 'users.manage');

  // A role may have changed while the file was read.
  for (const role of new Set(users.map((user) => user.role))) {
    await assertCanGrantRole(checked, role);
  }

  const existing = new Set(await findExisting(change.db, users));

  await inviteUsers(
    change,
    users.filter(({ email }) => !existing.has(email)),
  );

  await announceUsers(change);

  return { users, problems: [], existing: [...existing] };
}
