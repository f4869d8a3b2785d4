// The database's own record says which tables these are, so neither a backup nor a restore needs
// the extensions to be loaded.
import type { Database, Tables } from '@server/platform/db/tables';

import { createParking, parkRows, readParkedRows, type Row } from '../extensions/data/parkedRows';
import { readRecords, writeRecord } from '../extensions/data/records';
import type { Manifest } from './manifest';
import { readBatches, saveRows, streamTable } from './tableFiles';

export async function saveExtensionTables(
  snapshot: Database,
  folder: string,
): Promise<Manifest['tables']> {
  const entries: Manifest['tables'] = [];

  for (const [extension, { tables, isParked }] of Object.entries(await readRecords(snapshot))) {
    for (const table of tables) {
      const rows = isParked
        ? streamParked(snapshot, table)
        : streamTable(snapshot.withoutPlugins(), table as keyof Tables);

      entries.push({ ...(await saveRows(rows, table, folder)), extension });
    }
  }

  return entries;
}

async function* streamParked(db: Database, table: string): AsyncGenerator<Row> {
  for await (const rows of readParkedRows(db, table)) {
    yield* rows;
  }
}

/** Call it once the product's own tables, which hold the records, are loaded. */
export async function parkExtensionTables(db: Database, folder: string): Promise<void> {
  const records = Object.entries(await readRecords(db));

  if (records.length > 0) {
    await createParking(db);
  }

  for (const [name, record] of records) {
    for (const table of record.tables) {
      await parkRows(db, table, readBatches(folder, table));
    }

    await writeRecord(db, name, { ...record, isParked: true });
  }
}
