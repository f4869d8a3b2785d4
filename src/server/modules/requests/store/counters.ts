import type { Database } from '@server/platform/db/tables';
import type { CountQuery } from '@server/platform/lists/List';

import type { CounterRow } from '../tables';

export async function incrementCounter(db: Database, name: CounterRow['name']): Promise<void> {
  await db
    .insertInto('counters')
    .values({ name, value: 1 })
    .onConflict((conflict) =>
      conflict.column('name').doUpdateSet((set) => ({ value: set('counters.value', '+', 1) })),
    )
    .execute();
}

export function selectCounter(db: Database, name: CounterRow['name']): CountQuery {
  return db.selectFrom('counters').select('value as count').where('name', '=', name);
}
