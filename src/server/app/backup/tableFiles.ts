import { createWriteStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

import { type Kysely, sql } from 'kysely';

import type { FileRow } from '@server/modules/files';
import { engineOf } from '@server/platform/db/engine';
import type { Database, TableName, Tables } from '@server/platform/db/tables';
import { StartupError } from '@server/platform/errors/StartupError';
import { Checksum } from '@server/platform/storage/Checksum';

import { inspectBytes } from './inspect';
import type { Manifest } from './manifest';
import { readLines } from './readLines';

/** The limits of one insert statement. The character limit is approximate. */
const BATCH_ROWS = 200;
const BATCH_CHARACTERS = 1_000_000;

type Row = Record<string, unknown>;
type TableEntry = Manifest['tables'][number];

function pathOf(folder: string, table: string): string {
  return join(folder, 'tables', `${table}.ndjson`);
}

export function saveTable(
  snapshot: Database,
  name: TableName,
  folder: string,
): Promise<TableEntry> {
  return saveRows(streamTable(snapshot, name as keyof Tables), name, folder);
}

export async function saveRows(
  source: AsyncIterable<object>,
  name: string,
  folder: string,
): Promise<TableEntry> {
  const checksum = new Checksum();
  let rows = 0;

  async function* toLines(): AsyncGenerator<Buffer> {
    for await (const row of source) {
      rows += 1;

      yield Buffer.from(`${JSON.stringify(row)}\n`);
    }
  }

  await pipeline(
    checksum.watch(toLines()),
    createWriteStream(pathOf(folder, name), { mode: 0o600, flush: true }),
  );

  return { name, rows, sha256: checksum.toHex() };
}

export function inspectTable(
  folder: string,
  { name, sha256 }: TableEntry,
): ReturnType<typeof inspectBytes> {
  return inspectBytes(async () => (await open(pathOf(folder, name))).createReadStream(), sha256);
}

export async function* readFileRows(folder: string): AsyncGenerator<FileRow> {
  for await (const line of readLines(pathOf(folder, 'files'))) {
    yield JSON.parse(line) as FileRow;
  }
}

/** The table has the backup's schema version, which the current types may not describe. */
export async function loadTable(database: Database, folder: string, name: string): Promise<void> {
  const db = database as unknown as Kysely<Record<string, Row>>;

  try {
    // A migration may have inserted rows.
    await db.deleteFrom(name).execute();

    for await (const rows of readBatches(folder, name)) {
      await db.insertInto(name).values(rows).execute();
    }
  } catch (error) {
    const reason = (error as Error).message.replace(/\.$/, '');

    throw new StartupError(`The table ${name} could not be restored: ${reason}.`);
  }
}

export async function* readBatches(folder: string, name: string): AsyncGenerator<Row[]> {
  let rows: Row[] = [];
  let characters = 0;

  for await (const line of readLines(pathOf(folder, name))) {
    rows.push(JSON.parse(line) as Row);
    characters += line.length;

    if (rows.length === BATCH_ROWS || characters > BATCH_CHARACTERS) {
      yield rows;

      rows = [];
      characters = 0;
    }
  }

  if (rows.length > 0) {
    yield rows;
  }
}

/** Call it inside a transaction, which PostgreSQL's cursors need. */
export async function* streamTable<Table extends keyof Tables>(
  db: Database,
  table: Table,
): AsyncGenerator<Tables[Table]> {
  const query = db.selectFrom(table as keyof Tables).selectAll();

  if (engineOf(db) === 'sqlite') {
    yield* query.stream() as AsyncIterable<unknown> as AsyncIterable<Tables[Table]>;

    return;
  }

  const fetch = sql<Tables[Table]>`fetch ${sql.lit(BATCH_ROWS)} from table_rows`;

  await sql`declare table_rows no scroll cursor for ${query}`.execute(db);

  for (let page = await fetch.execute(db); page.rows.length > 0; page = await fetch.execute(db)) {
    yield* page.rows;
  }

  await sql`close table_rows`.execute(db);
}
