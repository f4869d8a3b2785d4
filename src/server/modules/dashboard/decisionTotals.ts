import type { RequestEvent, RequestRow } from '@server/modules/requests';
import type { Database } from '@server/platform/db/tables';
import { atCommit, type Transaction } from '@server/platform/transaction';

import { periodOf } from './periods';
import type { DecisionTotalRow } from './tables';

/* Running totals of decided requests, which only a cancellation changes. The home page reads only these. */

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
  await addToTotals(tx, id, [ALL, ...new Set((await listInvolved(tx.db, id)).flat())]);
}

/** A comment or a share gives lasting access, so a newcomer gets the request in their totals. */
export async function addNewcomersToTotals(tx: Transaction, { id }: RequestEvent): Promise<void> {
  const entries = await listInvolved(tx.db, id);
  const earlier = entries.slice(0, -1).flat();

  await addToTotals(
    tx,
    id,
    [...new Set(entries.at(-1))].filter((userId) => !earlier.includes(userId)),
  );
}

/** Takes the amount out of the spend. It still counts as a decision that took its time. */
export async function removeCancelledSpend(tx: Transaction, event: RequestEvent): Promise<void> {
  const personIds = [ALL, ...new Set((await listInvolved(tx.db, event.id)).slice(0, -1).flat())];
  const request = await readOutcome(tx.db, event.id);

  await saveTotals(
    tx,
    decisionTotalsOf({ ...request, status: 'approved' }, personIds).map((total) => ({
      ...total,
      count: 0,
      waitedMs: 0,
      spendCount: -total.spendCount,
      upperHalf: -total.upperHalf,
      lowerHalf: -total.lowerHalf,
    })),
  );
  await addNewcomersToTotals(tx, event);
}

/** For each timeline entry in order, those to whom it gives access. */
async function listInvolved(db: Database, requestId: string): Promise<string[][]> {
  const entries = await db
    .selectFrom('requestEvents')
    .select(['actorId', 'assigneeId', 'forId', 'isGuest'])
    .where('requestId', '=', requestId)
    .orderBy('id')
    .execute();

  return entries.map(({ actorId, assigneeId, forId, isGuest }) =>
    [isGuest ? null : actorId, assigneeId, forId].filter((id) => id !== null),
  );
}

function readOutcome(db: Database, requestId: string): Promise<Outcome> {
  return db
    .selectFrom('requests')
    .select(columns)
    .where('id', '=', requestId)
    .executeTakeFirstOrThrow();
}

async function addToTotals(tx: Transaction, requestId: string, personIds: string[]): Promise<void> {
  await saveTotals(tx, decisionTotalsOf(await readOutcome(tx.db, requestId), personIds));
}

async function saveTotals(tx: Transaction, totals: DecisionTotalRow[]): Promise<void> {
  const { db } = tx;

  for (const total of totals) {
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
