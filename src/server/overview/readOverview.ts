import { sql } from 'kysely';
import { DateTime } from 'luxon';

import { toDecimal } from '@contract/money';
import type { Overview } from '@contract/overview';
import type { RequestStatus } from '@contract/requests';
import type { User } from '@contract/session';

import type { Context } from '../context';
import type { Database } from '../db/tables';
import { visibleTo } from '../requests/access';

const MONTHS = 6;

/** Amounts are summed in two halves, as their whole sum may be too large to be an exact number. */
const HALF = 100_000_000;

/** The requests of one month that have the same currency and outcome. */
interface Tally {
  currency: string;
  status: RequestStatus;
  count: number;
  waitedMs: number;
  upperHalf: number | null;
  lowerHalf: number | null;
}

export async function readOverview(
  { db, now }: Context,
  reader: User,
  zone: string,
): Promise<Overview> {
  const today = DateTime.fromMillis(now(), { zone, locale: 'en' });
  const months = Array.from({ length: MONTHS }, (_, index) =>
    today.minus({ months: MONTHS - 1 - index }),
  );

  const tallies = await Promise.all(months.map((month) => tallyMonth(db, reader, month)));
  const spent = tallies.map((month) => month.filter(isSpend));

  return {
    months: months.map((month) => month.toFormat('yyyy-MM')),
    spend: currenciesByUse(spent.flat()).map((currency) => ({
      currency,
      amounts: spent.map((month) => toDecimal(minorUnitsIn(month, currency), currency)),
    })),
    secondsToDecision: tallies.map(meanSeconds),
  };
}

function tallyMonth(db: Database, reader: User, month: DateTime): Promise<Tally[]> {
  const minorUnits = sql.ref('minorUnits');

  return db
    .selectFrom('requests')
    .where(visibleTo(reader))
    .where('decidedAt', '>=', month.startOf('month').toMillis())
    .where('decidedAt', '<=', month.endOf('month').toMillis())
    .groupBy(['currency', 'status'])
    .select(({ fn }) => [
      'currency',
      'status',
      fn.countAll<number>().as('count'),
      fn.sum<number>(sql`${sql.ref('decidedAt')} - ${sql.ref('submittedAt')}`).as('waitedMs'),
      fn.sum<number | null>(sql`${minorUnits} / ${sql.lit(HALF)}`).as('upperHalf'),
      fn.sum<number | null>(sql`${minorUnits} % ${sql.lit(HALF)}`).as('lowerHalf'),
    ])
    .execute();
}

function isSpend({ status, lowerHalf }: Tally): boolean {
  return status === 'approved' && lowerHalf !== null;
}

function currenciesByUse(tallies: Tally[]): string[] {
  const uses = new Map<string, number>();

  for (const { currency, count } of tallies) {
    uses.set(currency, (uses.get(currency) ?? 0) + count);
  }

  return [...uses]
    .sort(([one, oneUses], [other, otherUses]) => otherUses - oneUses || one.localeCompare(other))
    .map(([currency]) => currency);
}

function minorUnitsIn(tallies: Tally[], currency: string): bigint {
  const tally = tallies.find((candidate) => candidate.currency === currency);

  return BigInt(tally?.upperHalf ?? 0) * BigInt(HALF) + BigInt(tally?.lowerHalf ?? 0);
}

function meanSeconds(tallies: Tally[]): number | null {
  const count = tallies.reduce((sum, tally) => sum + tally.count, 0);
  const waitedMs = tallies.reduce((sum, tally) => sum + tally.waitedMs, 0);

  return count === 0 ? null : Math.round(waitedMs / count / 1000);
}
