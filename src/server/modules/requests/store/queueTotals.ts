import { sql } from 'kysely';

import type { User } from '@contract/auth/session';
import { hasPermission } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import type { CountQuery } from '@server/platform/lists/List';
import { type Actor, atCommit, type Transaction } from '@server/platform/transaction';

import { isStuck, isTurnOf, queuesSeenBy } from '../access';
import { approverSetsOf } from '../recipients';
import type { Approval } from '../rules/approval';
import { pastApproversOf } from '../rules/step';
import type { QueueTotalRow } from '../tables';

/*
 * Running totals, so that counting a user's pending requests does not read every request. They do
 * not depend on who is in a queue, so they stay correct when users and roles change.
 */

const ALL = '';

type Queued = Pick<Approval, 'authorId' | 'steps'> & { queueId: string | null };

/** What one request adds to the totals. With -1, the same amounts are subtracted. */
export function queueTotalsOf(
  { queueId, authorId, steps }: Queued,
  count: 1 | -1,
): QueueTotalRow[] {
  const approvers = pastApproversOf(steps);

  return queueId === null
    ? []
    : [ALL, authorId, ...approvers].map((barredId) => ({
        barredId,
        queueId,
        signatures: approvers.length,
        count,
      }));
}

export async function addQueueTotals(tx: Transaction, totals: QueueTotalRow[]): Promise<void> {
  for (const total of totals) {
    await atCommit(tx, `queueTotals ${total.barredId} ${total.queueId} ${total.signatures}`, () =>
      tx.db
        .insertInto('queueTotals')
        .values(total)
        .onConflict((conflict) =>
          conflict.columns(['barredId', 'queueId', 'signatures']).doUpdateSet((set) => ({
            count: set('queueTotals.count', '+', set.ref('excluded.count')),
          })),
        )
        .execute(),
    );
  }
}

/** The user's queues that have requests, unless they have more than `limit` together. */
export async function findShortQueues(
  db: Database,
  user: Actor,
  limit: number,
): Promise<string[] | undefined> {
  const rows = await db
    .selectFrom('queueTotals')
    .select(['queueId', 'count'])
    .where('barredId', '=', ALL)
    .where('count', '>', 0)
    .where('queueId', 'in', queuesSeenBy(user))
    .execute();
  const total = rows.reduce((sum, { count }) => sum + count, 0);

  return total > limit ? undefined : rows.map(({ queueId }) => queueId);
}

/** Counts the requests that match `waitingFor`. A delegate's have no running total. */
export function countWaiting(db: Database, user: Actor): CountQuery | undefined {
  const counts = [
    countTheirTurn(db, user),
    ...(hasPermission(user, 'requests.oversee') ? [countStuck(db, user)] : []),
  ];

  return user.standsInFor?.length
    ? undefined
    : db.selectNoFrom(sql<number>`${sql.join(counts, sql` + `)}`.as('count'));
}

/** The requests that await the user, minus those that they wrote or have decided. */
function countTheirTurn(db: Database, user: User): CountQuery {
  const signed = sql`case when barred_id = ${ALL} then count else -count end`;

  return db
    .selectFrom('queueTotals')
    .select(sql<number>`coalesce(sum(${signed}), 0)`.as('count'))
    .where('barredId', 'in', [ALL, user.id])
    .where('queueId', 'in', approverSetsOf(user));
}

/** The stuck requests, except those that already await the user. */
function countStuck(db: Database, user: User): CountQuery {
  return db
    .selectFrom('requests')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where(isStuck())
    .where(({ not }) => not(isTurnOf(user)));
}
