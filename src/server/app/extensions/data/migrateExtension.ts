import type { Kysely } from 'kysely';

import type { Database } from '@server/platform/db/tables';

import { type Extension, extensionError } from '../Extension';
import { assertPortable, inForeignKeyOrder, listTables } from './inspectTables';
import { PARKED_ROWS, unparkRows } from './parkedRows';
import { type ExtensionRecord, readRecords, writeRecord } from './records';

const UNKNOWN: ExtensionRecord = { migrations: [], tables: [], permissions: {} };

/** Applies what is pending in one transaction, which servers that start together take in turn. */
export async function migrateExtension(db: Database, extension: Extension): Promise<void> {
  await db.transaction().execute(async (tx) => {
    const { name, declaration } = extension;
    const record = (await readRecords(tx))[name] ?? UNKNOWN;
    const known = Object.keys(declaration.migrations ?? {}).sort();
    const missing = record.migrations.find((applied, index) => applied !== known[index]);

    if (missing !== undefined) {
      throw extensionError(
        name,
        known.includes(missing)
          ? `has a new migration that sorts before ${missing}, which is already applied`
          : `is older than its data: it lacks the migration ${missing}`,
      );
    }

    let { tables } = record;

    // Restored rows go into the tables as they were then, and later migrations follow.
    if (record.isParked) {
      await applyAll(tx, extension, record.migrations, []);
      await unparkRows(tx, tables).catch((error: unknown) => {
        throw extensionError(name, 'cannot take its restored rows', error);
      });
    }

    tables = await applyAll(tx, extension, known.slice(record.migrations.length), tables);

    await writeRecord(tx, name, {
      migrations: known,
      tables,
      permissions: { ...record.permissions, ...declaration.permissions },
    });

    if (record.isParked && !Object.values(await readRecords(tx)).some((each) => each.isParked)) {
      await tx.schema.dropTable(PARKED_ROWS).execute();
    }
  });
}

/** Returns the extension's tables: those that it had, and those that have appeared. */
async function applyAll(
  db: Database,
  { name, declaration }: Extension,
  migrations: string[],
  ownBefore: string[],
): Promise<string[]> {
  let own = ownBefore;

  for (const migration of migrations) {
    try {
      const others = (await listTables(db))
        .map((table) => table.name)
        .filter((table) => !own.includes(table));

      await declaration.migrations?.[migration]?.up(db as unknown as Kysely<unknown>);

      const tables = (await listTables(db)).filter((table) => !others.includes(table.name));

      tables.forEach((table) => assertPortable(db, table));
      own = await inForeignKeyOrder(
        db,
        tables.map((table) => table.name),
      );
      await assertNotParkedByOther(db, name, own);
    } catch (error) {
      throw extensionError(
        name,
        `failed in its migration ${migration}, which was rolled back`,
        error,
      );
    }
  }

  return own;
}

/** The database would refuse the name itself, but a parked table does not exist yet. */
async function assertNotParkedByOther(db: Database, name: string, own: string[]): Promise<void> {
  for (const [other, { tables }] of Object.entries(await readRecords(db))) {
    const taken = other === name ? undefined : tables.find((table) => own.includes(table));

    if (taken) {
      throw new Error(`the table ${taken} belongs to the extension ${other}`);
    }
  }
}
