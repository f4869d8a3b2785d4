import type { Database } from '@server/platform/db/tables';
import type { CountQuery } from '@server/platform/lists/List';

import type { CounterRow } from '../tables';

/** A counter rolls back with its transaction, so it has no gaps. Returns its new value. */
export async function incrementCounter(db: Database, name: CounterRow['name']): Promise<number> {
  const { value } = await db
    .insertInto('counters')
    .values({ name, value: 1 })
    .onConflict((conflict) =>
      conflict.column('name').doUpdateSet((set) => ({ value: set('counters.value', '+', 1) })),
    )
    .returning('value')
    .executeTakeFirstOrThrow();

  return value;
}

export function selectCounter(db: Database, name: CounterRow['name']): CountQuery {
  return db.selectFrom('counters').select('value as count').where('name', '=', name);
}
