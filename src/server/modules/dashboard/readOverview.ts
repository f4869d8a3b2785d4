import { type Expression, expressionBuilder, sql, type SqlBool } from 'kysely';
import { DateTime } from 'luxon';

import type { User } from '@contract/auth/session';
import type { Overview } from '@contract/dashboard/overview';
import { toDecimal } from '@contract/requests/money';
import { recipientSetsOf } from '@server/modules/requests';
import { hasPermission } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import type { Database, Tables } from '@server/platform/db/tables';

import { ALL, HALF, summed } from './decisionTotals';
import type { DecisionTotalRow } from './tables';

const MONTHS = 6;

/** The requests of one month and currency. */
type MonthTotal = Pick<DecisionTotalRow, 'currency' | (typeof summed)[number]> & { month: number };

export async function readOverview(
  { db, now }: Context,
  reader: User,
  zone: string,
): Promise<Overview> {
  const today = DateTime.fromMillis(now(), { zone, locale: 'en' });
  const months = Array.from({ length: MONTHS }, (_, index) =>
    today.minus({ months: MONTHS - 1 - index }).startOf('month'),
  );

  const starts = months.map((month) => month.toMillis());
  const rows = await sumByMonth(db, reader, starts, today.endOf('month').toMillis());
  const totals = months.map((_, index) => rows.filter(({ month }) => month === index));

  return {
    months: months.map((month) => month.toFormat('yyyy-MM')),
    spend: currenciesByUse(rows).map((currency) => ({
      currency,
      amounts: totals.map((month) => toDecimal(minorUnitsIn(month, currency), currency)),
    })),
    secondsToDecision: totals.map(meanSeconds),
  };
}

function sumByMonth(
  db: Database,
  reader: User,
  starts: number[],
  end: number,
): Promise<MonthTotal[]> {
  const latestFirst = starts
    .map((start, index) => sql`when period >= ${start} then ${sql.lit(index)}`)
    .reverse();

  return db
    .selectFrom('decisionTotals')
    .where(countsFor(reader))
    .where('period', '>=', Math.min(...starts))
    .where('period', '<=', end)
    .select(['currency', sql<number>`case ${sql.join(latestFirst, sql` `)} end`.as('month')])
    .select(({ fn }) => summed.map((sum) => fn.sum<number>(sum).as(sum)))
    .groupBy(['month', 'currency'])
    .execute();
}

/**
 * Matches `visibleTo` and counts each request once: the totals of the recipient sets that the reader
 * is in, plus the reader's own totals in the other sets.
 */
function countsFor(reader: User): Expression<SqlBool> {
  const where = expressionBuilder<Tables, 'decisionTotals'>();
  const isAll = where('personId', '=', ALL);

  if (hasPermission(reader, 'requests.oversee')) {
    return isAll;
  }

  const recipientSets = recipientSetsOf(reader);

  return where.or([
    isAll.and('readersId', 'in', recipientSets),
    where('personId', '=', reader.id).and('readersId', 'not in', recipientSets),
  ]);
}

function currenciesByUse(totals: MonthTotal[]): string[] {
  const uses = new Map<string, number>();

  for (const { currency, spendCount } of totals) {
    uses.set(currency, (uses.get(currency) ?? 0) + spendCount);
  }

  return [...uses]
    .filter(([, count]) => count > 0)
    .sort(([one, oneUses], [other, otherUses]) => otherUses - oneUses || one.localeCompare(other))
    .map(([currency]) => currency);
}

function minorUnitsIn(totals: MonthTotal[], currency: string): bigint {
  const addToTotals = totals.find((candidate) => candidate.currency === currency);

  return BigInt(addToTotals?.upperHalf ?? 0) * BigInt(HALF) + BigInt(addToTotals?.lowerHalf ?? 0);
}

function meanSeconds(totals: MonthTotal[]): number | null {
  const count = totals.reduce((sum, addToTotals) => sum + addToTotals.count, 0);
  const waitedMs = totals.reduce((sum, addToTotals) => sum + addToTotals.waitedMs, 0);

  return count === 0 ? null : Math.round(waitedMs / count / 1000);
}
