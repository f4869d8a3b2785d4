import { sql } from 'kysely';

import type { User } from '@contract/auth/session';
import { hasPermission, isAllowedTo } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import type { CountQuery } from '@server/platform/lists/List';
import { atCommit, type Transaction } from '@server/platform/transaction';

import { hasNoSigner } from '../access';
import { audiencesOf } from '../audiences';
import type { Approval } from '../rules/approval';
import type { QueueTotalRow } from '../tables';

/*
 * Running totals, so that counting a user's pending requests does not read every request. They do
 * not depend on who is in a queue, so they stay correct when users and roles change.
 */

const ALL = '';

type Queued = Pick<Approval, 'authorId' | 'steps'> & { queueId: string | null };

/** What one request adds to the totals, or with -1, takes from them. */
export function queueTotalsOf(
  { queueId, authorId, steps }: Queued,
  count: 1 | -1,
): QueueTotalRow[] {
  const signers = steps.flatMap(({ decision }) => decision?.userId ?? []);

  return queueId === null
    ? []
    : [ALL, authorId, ...signers].map((barredId) => ({
        barredId,
        queueId,
        signatures: signers.length,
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

/** Counts the requests that match `waitingFor`. */
export function countWaiting(db: Database, user: User): CountQuery {
  const counts = [
    sql.lit(0),
    ...(hasPermission(user, 'requests.decide') ? [countTheirTurn(db, user)] : []),
    ...(hasPermission(user, 'requests.oversee') ? [countStuck(db)] : []),
  ];

  return db.selectNoFrom(sql<number>`${sql.join(counts, sql` + `)}`.as('count'));
}

/** The requests in the user's queues, minus those that they wrote or have signed. */
function countTheirTurn(db: Database, user: User): CountQuery {
  const signed = sql`case when barred_id = ${ALL} then count else -count end`;

  return db
    .selectFrom('queueTotals')
    .select(sql<number>`coalesce(sum(${signed}), 0)`.as('count'))
    .where('barredId', 'in', [ALL, user.id])
    .where('queueId', 'in', audiencesOf(user));
}

/** Only a request's author and signers are barred, so a queue with more people cannot be stuck. */
function countStuck(db: Database): CountQuery {
  const smallQueues = db
    .selectFrom('queueTotals')
    .select('queueTotals.queueId')
    .where('barredId', '=', ALL)
    .where('count', '>', 0)
    .where((total) =>
      total(
        total
          .selectFrom(['audienceMembers', 'users'])
          .select(({ fn }) => fn.count<number>('users.id').distinct().as('people'))
          .whereRef('audienceMembers.audienceId', '=', 'queueTotals.queueId')
          .where((where) =>
            where('users.role', '=', where.ref('member')).or('users.id', '=', where.ref('member')),
          )
          .where(isAllowedTo('requests.decide')),
        '<=',
        total('signatures', '+', 1),
      ),
    );

  return db
    .selectFrom('requests')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('requests.queueId', 'in', smallQueues)
    .where(hasNoSigner());
}
