import { setImmediate } from 'node:timers/promises';

import type { ImportedUser } from '@contract/admin/userImport';
import { createGroup, listGroups, setManagers, setMemberships } from '@server/modules/users';
import { toSearchText } from '@server/platform/lists/search';
import type { ActorTransaction } from '@server/platform/transaction';

import { findUserIds } from './findAccounts';

const USERS_PER_TURN = 2500;

/** Gives new users their managers, and adds them to their groups, which are created if need be. */
export async function assignManagersAndGroups(
  tx: ActorTransaction,
  invitees: ImportedUser[],
): Promise<void> {
  const assigned = invitees.filter(({ manager, groups }) => manager ?? groups);
  const ids = await findUserIds(
    tx.db,
    assigned.flatMap(({ email, manager }) => (manager ? [email, manager] : email)),
  );
  const groupIds = await ensureGroups(tx, assigned);

  for (let start = 0; start < assigned.length; start += USERS_PER_TURN) {
    const batch = assigned
      .slice(start, start + USERS_PER_TURN)
      .map((user) => ({ ...user, id: ids.get(user.email) ?? '' }));
    const managers = new Map(
      batch.flatMap(({ id, manager }) => (manager ? [[id, ids.get(manager) ?? null]] : [])),
    );
    const memberships = new Map(
      batch.flatMap(({ id, groups }) =>
        groups ? [[id, [...new Set(groups.flatMap((name) => groupIds.get(name) ?? []))]]] : [],
      ),
    );

    if (managers.size > 0) {
      await setManagers(tx, managers);
    }

    await setImmediate();

    if (memberships.size > 0) {
      await setMemberships(tx, memberships);
    }
  }
}

/** The groups that the users name and the console lacks. Names that differ only in case are one. */
export function findNewGroups(users: ImportedUser[], existing: { name: string }[]): string[] {
  const known = new Set(existing.map(({ name }) => toSearchText(name)));

  return [...namesIn(users)].filter(
    (name) => !known.has(toSearchText(name)) && known.add(toSearchText(name)),
  );
}

const namesIn = (users: ImportedUser[]): Set<string> =>
  new Set(users.flatMap(({ groups = [] }) => groups));

async function ensureGroups(
  tx: ActorTransaction,
  users: ImportedUser[],
): Promise<Map<string, string | undefined>> {
  const groups = await listGroups(tx.db);

  for (const name of findNewGroups(users, groups)) {
    groups.push(await createGroup(tx, { name, memberIds: [] }));
    await setImmediate();
  }

  const ids = new Map(groups.map(({ id, name }) => [toSearchText(name), id]));

  return new Map([...namesIn(users)].map((name) => [name, ids.get(toSearchText(name))]));
}
