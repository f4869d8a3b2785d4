// A restore cannot create an extension's tables, since the extension may not be there to migrate
// them. It parks their rows in one table, which exists only until each has been loaded again.
import type { Kysely } from 'kysely';

import type { Database } from '@server/platform/db/tables';

export const PARKED_ROWS = 'parkedRows';

/** Few enough for a table of 100 columns to stay within the limit on a statement's parameters. */
const PAGE_ROWS = 200;

export type Row = Record<string, unknown>;

interface Parking {
  parkedRows: { tableName: string; position: number; content: string };
}

const parkingOf = (db: Database): Kysely<Parking> => db as unknown as Kysely<Parking>;

/** Names pass unchanged, since not all survive a trip through camel case. */
export function rawTablesOf(db: Database): Kysely<Record<string, Row>> {
  return db.withoutPlugins() as unknown as Kysely<Record<string, Row>>;
}

export async function createParking(db: Database): Promise<void> {
  await db.schema
    .createTable(PARKED_ROWS)
    .addColumn('table_name', 'text', (column) => column.notNull())
    .addColumn('position', 'bigint', (column) => column.notNull())
    .addColumn('content', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('parked_rows_key', ['table_name', 'position'])
    .execute();
}

export async function parkRows(
  db: Database,
  tableName: string,
  batches: AsyncIterable<Row[]>,
): Promise<void> {
  let position = 0;

  for await (const rows of batches) {
    await parkingOf(db)
      .insertInto(PARKED_ROWS)
      .values(
        rows.map((row) => ({ tableName, position: ++position, content: JSON.stringify(row) })),
      )
      .execute();
  }
}

export async function* readParkedRows(db: Database, tableName: string): AsyncGenerator<Row[]> {
  for (let after = 0; ; after += PAGE_ROWS) {
    const page = await parkingOf(db)
      .selectFrom(PARKED_ROWS)
      .select('content')
      .where('tableName', '=', tableName)
      .where('position', '>', after)
      .orderBy('position')
      .limit(PAGE_ROWS)
      .execute();

    if (page.length === 0) {
      return;
    }

    yield page.map(({ content }) => JSON.parse(content) as Row);
  }
}

/** Moves the rows into their tables, which have just been created. */
export async function unparkRows(db: Database, tables: string[]): Promise<void> {
  // A migration may have inserted rows.
  for (const table of tables.toReversed()) {
    await rawTablesOf(db).deleteFrom(table).execute();
  }

  for (const table of tables) {
    for await (const rows of readParkedRows(db, table)) {
      await rawTablesOf(db).insertInto(table).values(rows).execute();
    }

    await parkingOf(db).deleteFrom(PARKED_ROWS).where('tableName', '=', table).execute();
  }
}
