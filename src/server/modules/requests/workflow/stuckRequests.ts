import type { Database } from '@server/platform/db/tables';
import { emit, type Events } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

import { isNamedSigner, isStuck } from '../access';

/** Finds the requests that become stuck or unstuck through a change to users or roles. */
export async function watchStuckRequests(
  tx: Transaction,
  { actor, afterChange }: Events['access.changing'],
): Promise<void> {
  const before = await findStuck(tx.db);

  afterChange(async () => {
    const after = await findStuck(tx.db);
    const newlyStuck = [...after].filter((id) => !before.has(id));

    for (const id of newlyStuck) {
      await emit(tx, 'request.stuck', { id, actor });
    }

    for (const id of [...before].filter((each) => !after.has(each))) {
      await emit(tx, 'request.unstuck', { id, actor });
    }

    return { stuckRequests: newlyStuck.length };
  });
}

/** The pending requests whose current step nobody else can sign. */
export async function countRelyingOn(db: Database, userId: string): Promise<number> {
  const { count } = await db
    .selectFrom('requests')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('requests.status', '=', 'pending')
    .where(({ and, exists, not, selectFrom }) => {
      const signers = selectFrom(['audienceMembers', 'users'])
        .select('users.id')
        .where(isNamedSigner());

      return and([
        exists(signers.where('users.id', '=', userId)),
        not(exists(signers.where('users.id', '!=', userId))),
      ]);
    })
    .executeTakeFirstOrThrow();

  return count;
}

async function findStuck(db: Database): Promise<Set<string>> {
  const rows = await db.selectFrom('requests').select('id').where(isStuck()).execute();

  return new Set(rows.map(({ id }) => id));
}
