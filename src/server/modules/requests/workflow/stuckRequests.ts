import { sql, type Expression, type SqlBool } from 'kysely';

import type { User } from '@contract/auth/session';
import { readAccount, toUser } from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import type { Database } from '@server/platform/db/tables';
import { emit, type Events } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

import { isStuck, isTurnOf, lacksApprovers } from '../access';

/** Finds the requests that become stuck or unstuck through a change to users, groups or roles. */
export async function watchStuckRequests(
  tx: Transaction,
  { actor, afterChange }: Events['access.changing'],
): Promise<void> {
  const { db } = tx;
  const before = await findIds(db, isStuck());

  afterChange(async () => {
    const after = await findIds(db, sql`requests.status = 'pending' and ${lacksApprovers()}`);
    const newlyStuck = [...after].filter((id) => !before.has(id));

    await db
      .updateTable('requests')
      .set({ wasStuck: 0 })
      .where(sql<SqlBool>`was_stuck = 1`)
      .where('id', 'not in', inList(db, [...after]))
      .execute();
    await db
      .updateTable('requests')
      .set({ wasStuck: 1 })
      .where('id', 'in', inList(db, newlyStuck))
      .execute();

    for (const id of newlyStuck) {
      await emit(tx, 'request.stuck', { id, actor });
    }

    for (const id of [...before].filter((each) => !after.has(each))) {
      await emit(tx, 'request.unstuck', { id, actor });
    }

    return { stuckRequests: newlyStuck.length };
  });
}

/** The request would be stuck without the user. */
export function reliesOn(user: User): Expression<SqlBool> {
  return sql`(${isTurnOf(user)} and not ${isStuck()} and ${lacksApprovers(user.id)})`;
}

export async function countRelyingOn(db: Database, userId: string): Promise<number> {
  return (await findIds(db, reliesOn(toUser(await readAccount(db, userId))))).size;
}

async function findIds(db: Database, condition: Expression<SqlBool>): Promise<Set<string>> {
  const rows = await db.selectFrom('requests').select('id').where(condition).execute();

  return new Set(rows.map(({ id }) => id));
}
