import { sql } from 'kysely';

import { direct, saveRecipients } from '@server/modules/requests';
import { newUserRow } from '@server/modules/users';
import { insertMany } from '@server/platform/db/insertMany';
import type { Database } from '@server/platform/db/tables';

const PEOPLE = 5000;
const GROUPS = 200;
const REPORTS = 6;

/**
 * Grows the company to 5,000 people in a tree and 200 groups, and moves most pending requests to
 * managers and groups. Only the columns that lists read are changed.
 */
export async function seedOrganisation(db: Database): Promise<void> {
  const first = await db
    .selectFrom('users')
    .select(['id', 'username'])
    .orderBy('username', 'desc')
    .execute();
  const added = Array.from({ length: PEOPLE - first.length }, (_, index) =>
    newUserRow(
      {
        role: index % 5 === 0 ? 'approver' : 'requester',
        email: `staff-${index}@sample.invalid`,
        name: `Sample staff ${index}`,
        passwordHash: null,
      },
      Date.now(),
    ),
  );
  const ids = [...first, ...added].map(({ id }) => id);
  const groupIds = Array.from({ length: GROUPS }, (_, index) => `group-${index}`);

  await insertMany(
    db,
    'users',
    added.map((row, index) => ({
      ...row,
      managerId: ids[Math.floor((first.length + index - 1) / REPORTS)],
    })),
  );

  for (const [index, { id }] of first.slice(1).entries()) {
    await db
      .updateTable('users')
      .set({ managerId: ids[Math.floor(index / REPORTS)] })
      .where('id', '=', id)
      .execute();
  }

  await insertMany(
    db,
    'userGroups',
    groupIds.map((id) => ({ id, name: `Sample ${id}`, version: 1 })),
  );
  await insertMany(
    db,
    'groupMembers',
    ids.flatMap((userId, index) =>
      [0, 1, 2].map((step) => ({ userId, groupId: `group-${(index + step * 67) % GROUPS}` })),
    ),
  );

  const members = [...ids.slice(0, Math.floor(PEOPLE / REPORTS)).map(direct), ...groupIds];
  const busyManager = direct(first.find(({ username }) => username === 'requester-0')?.id ?? '');
  const pending = await db
    .selectFrom('requests')
    .select('number')
    .where('status', '=', 'pending')
    .execute();
  const recipientSets = new Map<string, string>();

  // A fifth stay with their roles, and a tenth go to one manager, whose first page is always full.
  for (const [index, { number }] of pending.filter((_, place) => place % 5 !== 0).entries()) {
    const member = index % 8 === 0 ? busyManager : (members[index % members.length] ?? '');
    const queueId = recipientSets.get(member) ?? (await saveRecipients(db, [member]));

    recipientSets.set(member, queueId);
    await db
      .updateTable('requests')
      .set({ queueId, readersId: queueId })
      .where('number', '=', number)
      .execute();
  }

  await db.deleteFrom('queueTotals').execute();
  await sql`
    insert into queue_totals
    select barred_id, queue_id, 0, count(*) from (
      select '' as barred_id, queue_id from requests where status = 'pending'
      union all select author_id, queue_id from requests where status = 'pending'
      union all select user_id, queue_id from requests join request_deciders on request_id = id where status = 'pending'
    ) as entries group by barred_id, queue_id`.execute(db);
}
