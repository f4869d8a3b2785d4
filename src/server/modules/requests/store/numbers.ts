import { insertMany } from '@server/platform/db/insertMany';
import { lockKeys, type Transaction } from '@server/platform/transaction';

import type { FreeNumberRow } from '../tables';

type SeriesName = FreeNumberRow['name'];

/** More than the number of filings that can run at once. */
const FREE_NUMBERS = 256;

/**
 * Takes the lowest free number that no other transaction holds, and frees one further on. A
 * rollback puts the number back for the next filing. So numbers have no gaps, as with a counter,
 * but filings do not wait for each other.
 */
export async function takeNumber(tx: Transaction, name: SeriesName): Promise<number> {
  const { db } = tx;
  const lowest = db
    .selectFrom('freeNumbers')
    .select('number')
    .where('name', '=', name)
    .orderBy('number')
    .limit(1)
    .$if(tx.deferred !== undefined, (query) => query.forUpdate().skipLocked());
  const taken = await db
    .deleteFrom('freeNumbers')
    .where('name', '=', name)
    .where('number', '=', lowest)
    .returning('number')
    .executeTakeFirst();

  if (!taken) {
    await addFirstNumbers(tx, name);

    return takeNumber(tx, name);
  }

  await insertMany(db, 'freeNumbers', [{ name, number: taken.number + FREE_NUMBERS }]);

  return taken.number;
}

/** A site that predates `freeNumbers` continues from its counter. */
async function addFirstNumbers(tx: Transaction, name: SeriesName): Promise<void> {
  const { db } = tx;

  await lockKeys(tx, `numbers:${name}`);

  if (
    await db
      .selectFrom('freeNumbers')
      .select('number')
      .where('name', '=', name)
      .limit(1)
      .executeTakeFirst()
  ) {
    return;
  }

  const counter = await db
    .selectFrom('counters')
    .select('value')
    .where('name', '=', name)
    .executeTakeFirst();
  const first = (counter?.value ?? 0) + 1;

  await insertMany(
    db,
    'freeNumbers',
    Array.from({ length: FREE_NUMBERS }, (_, index) => ({ name, number: first + index })),
  );
}
