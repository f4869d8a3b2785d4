import type { Database, DecisionTotalRow, RequestRow } from '@server/platform/db/tables';

import { periodOf } from './periods';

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

/** What a request adds to the totals of some people: nothing, unless it is decided. */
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

/** Call it once the deciding event is recorded. */
export async function tallyDecision(db: Database, requestId: string): Promise<void> {
  await tally(db, requestId, [ALL, ...(await listInvolved(db, requestId))]);
}

/** A comment lets its writer see the request for good. Call this before it is recorded. */
export async function tallyForLatecomer(
  db: Database,
  requestId: string,
  userId: string,
): Promise<void> {
  if (!(await listInvolved(db, requestId)).has(userId)) {
    await tally(db, requestId, [userId]);
  }
}

async function listInvolved(db: Database, requestId: string): Promise<Set<string>> {
  const events = await db
    .selectFrom('requestEvents')
    .select(['actorId', 'assigneeId'])
    .where('requestId', '=', requestId)
    .execute();

  return new Set(events.flatMap(({ actorId, assigneeId }) => [actorId, assigneeId ?? actorId]));
}

async function tally(db: Database, requestId: string, personIds: string[]): Promise<void> {
  const request = await db
    .selectFrom('requests')
    .select(columns)
    .where('id', '=', requestId)
    .executeTakeFirstOrThrow();

  for (const total of decisionTotalsOf(request, personIds)) {
    await db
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
      .execute();
  }
}
