import type { Impact } from '@contract/users/users';
import { recordAudits } from '@server/modules/audit';
import { inList } from '@server/platform/db/inList';
import { insertMany } from '@server/platform/db/insertMany';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction } from '@server/platform/transaction';

import { changeAccess } from '../events';
import { findPeople } from '../people';
import { listGroups } from './groups';
import { groupValues } from './groupValues';

/** The ids of each user's groups. A user with none is left out. */
export async function readMemberships(
  db: Database,
  userIds: string[],
): Promise<Map<string, string[]>> {
  const rows = await db
    .selectFrom('groupMembers')
    .selectAll()
    .where('userId', 'in', inList(db, userIds))
    .orderBy('groupId')
    .execute();

  return groupValues(rows.map(({ userId, groupId }) => [userId, groupId]));
}

export async function readGroupIds(db: Database, userId: string): Promise<string[]> {
  return (await readMemberships(db, [userId])).get(userId) ?? [];
}

/** Replaces the groups of any number of users, and audits each change. */
export async function setMemberships(
  tx: ActorTransaction,
  wanted: ReadonlyMap<string, string[]>,
): Promise<Impact> {
  const { db } = tx;
  const names = new Map((await listGroups(db)).map(({ id, name }) => [id, name]));
  const before = await readMemberships(db, [...wanted.keys()]);
  const changes = new Map(
    [...wanted]
      .map(([id, groupIds]) => [id, [...new Set(groupIds)].sort()] as const)
      .filter(([id, groupIds]) => groupIds.join() !== (before.get(id) ?? []).join()),
  );
  const userIds = [...changes.keys()];
  const rows = [...changes].flatMap(([userId, groupIds]) =>
    groupIds.map((groupId) => ({ userId, groupId })),
  );

  if (rows.some(({ groupId }) => !names.has(groupId))) {
    throw invalidInput([fieldError('groupIds', 'invalid')]);
  }

  if (changes.size === 0) {
    return { stuckRequests: 0 };
  }

  const touched = new Set(
    userIds.flatMap((id) => {
      const [old, now] = [before.get(id) ?? [], changes.get(id) ?? []];

      return [...old, ...now].filter((groupId) => old.includes(groupId) !== now.includes(groupId));
    }),
  );

  await recordAudits(
    tx,
    (await findPeople(db, userIds)).map((subject) => ({
      action: 'user.groupsChanged',
      subject,
      details: { groups: (changes.get(subject.id) ?? []).map((id) => names.get(id)).join(', ') },
    })),
  );

  return changeAccess(tx, async () => {
    await db.deleteFrom('groupMembers').where('userId', 'in', inList(db, userIds)).execute();
    await insertMany(db, 'groupMembers', rows);
    // So that an open editor of one of these groups cannot undo this.
    await db
      .updateTable('userGroups')
      .set((set) => ({ version: set('version', '+', 1) }))
      .where('id', 'in', inList(db, [...touched]))
      .execute();
    publish(tx, { type: 'groups' }, 'everyone');
  });
}
