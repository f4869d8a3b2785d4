import { sql, type TableMetadata } from 'kysely';

import { engineOf } from '@server/platform/db/engine';
import type { Database } from '@server/platform/db/tables';

/** What comes back unchanged from JSON, on either database. */
const PORTABLE_TYPE =
  /^(text|varchar|(small|big)?int(eger|[248])?|real|float[48]|double precision)\b/i;

export async function listTables(db: Database): Promise<TableMetadata[]> {
  return (await db.introspection.getTables()).filter(({ isView }) => !isView);
}

/** Throws unless a backup of the table can be restored on both databases. */
export function assertPortable(db: Database, { name, columns }: TableMetadata): void {
  // A restore would not move a sequence on. SQLite has none.
  const isSerial = (column: (typeof columns)[number]): boolean =>
    column.isAutoIncrementing && engineOf(db) === 'postgres';
  const odd = columns.find((column) => !PORTABLE_TYPE.test(column.dataType) || isSerial(column));

  if (!/^[a-z][a-z\d_]*$/.test(name)) {
    throw new Error(`the table ${name} needs a name of small letters, digits and underscores`);
  }

  if (odd) {
    throw new Error(`${name}.${odd.name} must be text, integer, bigint or double precision`);
  }
}

/** Each table after those that it references. Throws if it references anyone else's. */
export async function inForeignKeyOrder(db: Database, tables: string[]): Promise<string[]> {
  const ordered = new Set<string>();

  async function visit(table: string, trail: string[]): Promise<void> {
    for (const parent of await listReferenced(db, table)) {
      if (!tables.includes(parent)) {
        throw new Error(`${table} has a foreign key to ${parent}, which is not the extension's`);
      }

      if ([...trail, table].includes(parent)) {
        throw new Error(`the foreign keys of ${table} form a cycle, which a restore cannot load`);
      }

      await visit(parent, [...trail, table]);
    }

    ordered.add(table);
  }

  for (const table of tables) {
    await visit(table, []);
  }

  return [...ordered];
}

async function listReferenced(db: Database, table: string): Promise<string[]> {
  const query =
    engineOf(db) === 'sqlite'
      ? sql<{ name: string }>`select "table" as name from pragma_foreign_key_list(${table})`
      : sql<{ name: string }>`
          select relname as name from pg_constraint join pg_class on pg_class.oid = confrelid
          where conrelid = quote_ident(${table})::regclass`;

  return (await query.execute(db)).rows.map(({ name }) => name);
}
