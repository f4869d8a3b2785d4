import { join } from 'node:path';

import { CamelCasePlugin, Kysely, type Migration, Migrator } from 'kysely';

import * as initial from './migrations/0001-initial';
import { makeAuditLogAppendOnly, openSqlite } from './sqlite';
import type { Database, Tables } from './tables';

const migrations: Record<string, Migration> = {
  '0001-initial': initial,
};

export function databaseFileIn(dataDir: string): string {
  return join(dataDir, 'countersign.db');
}

/** Opens the database of a data folder, and brings it up to date. */
export async function openDatabase(dataDir: string): Promise<Database> {
  const db = new Kysely<Tables>({
    dialect: openSqlite(databaseFileIn(dataDir)),
    plugins: [new CamelCasePlugin()],
  });

  const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } });
  const { error } = await migrator.migrateToLatest();

  if (error) {
    await db.destroy();
    throw error;
  }

  await makeAuditLogAppendOnly(db);

  return db;
}
