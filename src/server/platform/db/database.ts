import { join } from 'node:path';

import { CamelCasePlugin, Kysely } from 'kysely';

import { migrate, type Migrations } from './migrate';
import { checkPostgres } from './postgres/checkPostgres';
import { openPostgres } from './postgres/postgres';
import { copySqlite, openSqlite } from './sqlite';
import type { Database, Tables } from './tables';

export interface DatabaseLocation {
  dataDir: string;
  /** PostgreSQL. Without it the database is a file in `dataDir`. */
  databaseUrl?: string | undefined;
}

export function databaseFileIn(dataDir: string): string {
  return join(dataDir, 'countersign.db');
}

/**
 * Opens the database without migrating it. For serving, reads have connections of their own and
 * waits are limited, which a migration or a restore must not be.
 */
export function connectDatabase(
  { dataDir, databaseUrl }: DatabaseLocation,
  options: { isServing?: boolean } = {},
): Database {
  return new Kysely<Tables>({
    dialect: databaseUrl
      ? openPostgres(databaseUrl, options)
      : openSqlite(databaseFileIn(dataDir), options),
    plugins: [new CamelCasePlugin()],
  });
}

export async function openAndMigrate(
  location: DatabaseLocation,
  known: Migrations,
): Promise<Database> {
  const { dataDir, databaseUrl } = location;
  const db = connectDatabase(location);

  async function saveCopy(format: string): Promise<void> {
    if (!databaseUrl) {
      await copySqlite(db, join(dataDir, `countersign.${format}.db`));
    }
  }

  try {
    if (databaseUrl) {
      await checkPostgres(db, databaseUrl);
    }

    await migrate(db, saveCopy, known);
  } catch (error) {
    await db.destroy();

    throw error;
  }

  return db;
}

/** Runs `read` on a consistent snapshot. Writes continue on other connections. */
export function inSnapshot<Result>(
  db: Database,
  read: (snapshot: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction().setAccessMode('read only').execute(read);
}
