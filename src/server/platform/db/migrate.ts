import { type Migration, Migrator, sql } from 'kysely';

import { StartupError } from '../errors/StartupError';
import type { Database } from './tables';

export type Migrations = Record<string, Migration>;

/**
 * Runs pending migrations in one transaction, after calling `saveCopy` with the last applied one.
 */
export async function migrate(
  db: Database,
  saveCopy: (format: string) => Promise<void>,
  known: Migrations,
): Promise<void> {
  const applied = await listApplied(db);
  const format = applied.at(-1);

  if (applied.some((name) => !(name in known))) {
    throw new StartupError(
      `The database is from a newer release of Countersign (format ${format}) and was left untouched; run that release, or restore a backup.`,
    );
  }

  if (applied.length === Object.keys(known).length) {
    return;
  }

  if (format !== undefined) {
    await saveCopy(format);
  }

  const migrator = new Migrator({ db, provider: { getMigrations: async () => known } });
  const { error } = await migrator.migrateToLatest();

  if (error) {
    throw error;
  }
}

/** Runs migrations inside the caller's transaction, which Kysely's migrator cannot join. */
export async function migrateWithin(db: Database, due: [string, Migration][]): Promise<void> {
  await sql`
    create table if not exists kysely_migration
    (name varchar(255) not null primary key, timestamp varchar(255) not null)
  `.execute(db);

  for (const [name, migration] of due) {
    await migration.up(db);
    await sql`insert into kysely_migration values (${name}, ${new Date().toISOString()})`.execute(
      db,
    );
  }
}

/** Kysely's own list would leave out the migrations that this release does not know. */
export async function listApplied(db: Database): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });

  if (!tables.some(({ name }) => name === 'kysely_migration')) {
    return [];
  }

  const { rows } = await sql<{ name: string }>`
    select name from kysely_migration order by name
  `.execute(db);

  return rows.map(({ name }) => name);
}
