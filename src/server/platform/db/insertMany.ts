import type { InsertObject } from 'kysely';

import type { Database, Tables } from './tables';

/** Keeps a statement well under either database's limit on parameters. */
const BATCH_ROWS = 500;

export async function insertMany<Table extends keyof Tables>(
  db: Database,
  table: Table,
  rows: InsertObject<Tables, Table>[],
): Promise<void> {
  for (let start = 0; start < rows.length; start += BATCH_ROWS) {
    await db
      .insertInto(table)
      .values(rows.slice(start, start + BATCH_ROWS))
      .execute();
  }
}
