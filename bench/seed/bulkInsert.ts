import { CompiledQuery } from 'kysely';

import { engineOf } from '@server/platform/db/engine';
import type { Database } from '@server/platform/db/tables';

const ROWS_PER_BATCH = 250;

/** Bypasses Kysely, which would take minutes to compile fifty million values. */
export async function bulkInsert(db: Database, table: string, rows: object[]): Promise<void> {
  const isPostgres = engineOf(db) === 'postgres';
  const columns = Object.keys(rows[0] ?? {}).map((key) =>
    key.replace(/[A-Z]/g, '_$&').toLowerCase(),
  );

  for (let start = 0; start < rows.length; start += ROWS_PER_BATCH) {
    const values = rows
      .slice(start, start + ROWS_PER_BATCH)
      .map((row): unknown[] => Object.values(row));
    let position = 0;

    const places = values.map(
      (row) => `(${row.map(() => (isPostgres ? `$${++position}` : '?')).join()})`,
    );

    await db.executeQuery(
      CompiledQuery.raw(
        `insert into ${table} (${columns.join()}) values ${places.join()}`,
        values.flat(),
      ),
    );
  }
}
