import type { RequestEvent, RequestRow } from '@server/modules/requests';
import type { Database } from '@server/platform/db/tables';
import { atCommit, type Transaction } from '@server/platform/transaction';

import { periodOf } from './periods';
import type { DecisionTotalRow } from './tables';

/* Running totals of decided requests, which never change again. The home page reads only these. */

export const ALL = '';
export const HALF = 100_000_000;

export const summed = ['count', 'waitedMs', 'spendCount', 'upperHalf', 'lowerHalf'] as const;

const columns = [
  'status',
  'readersId',
  'currency',
  'minorUnits',
  'submittedAt',
  'decidedAt',
] as const;

type Outcome = Pick<RequestRow, (typeof columns)[number]>;

/** What a request adds to the given users' totals. Empty unless it is decided. */
export function decisionTotalsOf(request: Outcome, personIds: string[]): DecisionTotalRow[] {
  const { status, readersId, currency, minorUnits, submittedAt, decidedAt } = request;
  const spend = status === 'approved' ? minorUnits : null;

  if (decidedAt === null) {
    return [];
  }

  return personIds.map((personId) => ({
    personId,
    period: periodOf(decidedAt),
    readersId,
    currency,
    count: 1,
    waitedMs: decidedAt - submittedAt,
    spendCount: spend === null ? 0 : 1,
    upperHalf: Math.floor((spend ?? 0) / HALF),
    lowerHalf: (spend ?? 0) % HALF,
  }));
}

export async function addDecisionToTotals(tx: Transaction, { id }: RequestEvent): Promise<void> {
  await addToTotals(tx, id, [ALL, ...new Set(await listInvolved(tx.db, id))]);
}

/**
 * Commenting gives lasting access to a request, so a user's first comment adds it to their totals.
 */
export async function addCommenterToTotals(
  tx: Transaction,
  { id, actor }: RequestEvent,
): Promise<void> {
  if ((await listInvolved(tx.db, id)).filter((userId) => userId === actor.id).length === 1) {
    await addToTotals(tx, id, [actor.id]);
  }
}

/** The id of each timeline entry's actor and assignee, with repeats. */
async function listInvolved(db: Database, requestId: string): Promise<string[]> {
  const entries = await db
    .selectFrom('requestEvents')
    .select(['actorId', 'assigneeId'])
    .where('requestId', '=', requestId)
    .execute();

  return entries.flatMap(({ actorId, assigneeId }) =>
    assigneeId ? [actorId, assigneeId] : [actorId],
  );
}

async function addToTotals(tx: Transaction, requestId: string, personIds: string[]): Promise<void> {
  const { db } = tx;
  const request = await db
    .selectFrom('requests')
    .select(columns)
    .where('id', '=', requestId)
    .executeTakeFirstOrThrow();

  for (const total of decisionTotalsOf(request, personIds)) {
    await atCommit(
      tx,
      `decisionTotals ${total.personId} ${total.period} ${total.readersId} ${total.currency}`,
      () =>
        db
          .insertInto('decisionTotals')
          .values(total)
          .onConflict((conflict) =>
            conflict
              .columns(['personId', 'period', 'readersId', 'currency'])
              .doUpdateSet((set) =>
                Object.fromEntries(
                  summed.map((sum) => [sum, set(`decisionTotals.${sum}`, '+', total[sum])]),
                ),
              ),
          )
          .execute(),
    );
  }
}
