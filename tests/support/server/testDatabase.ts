import { execFileSync } from 'node:child_process';
import { cp, readFile } from 'node:fs/promises';

import pg from 'pg';

import { openDatabase } from '@server/app/database/database';
import { digest } from '@server/platform/crypto/tokens';
import { databaseFileIn } from '@server/platform/db/database';

/** Set by `npm run test:postgres`. Each data folder then maps to a database on that server. */
const serverUrl = process.env.COUNTERSIGN_TEST_POSTGRES;

const DUPLICATE_DATABASE = '42P04';

export const isOnPostgres = serverUrl !== undefined;

/** The `DATABASE_URL` that goes with a test's data folder: none, if tests run on SQLite. */
export async function testDatabaseUrl(dataDir: string): Promise<string | undefined> {
  return isOnPostgres ? ensureDatabase(digest(dataDir)) : undefined;
}

let template: Promise<string> | undefined;

/** Like `testDatabaseUrl`, but copied from a migrated database, which is quicker than migrating. */
export async function migratedDatabaseUrl(dataDir: string): Promise<string | undefined> {
  return isOnPostgres
    ? ensureDatabase(digest(dataDir), await (template ??= migrateTemplate(dataDir)))
    : undefined;
}

/** Each worker has its own, since a database cannot be copied while anyone is connected to it. */
async function migrateTemplate(dataDir: string): Promise<string> {
  const name = `migrated-${process.env.JEST_WORKER_ID}`;

  await (await openDatabase({ dataDir, databaseUrl: await ensureDatabase(name) })).destroy();

  return name;
}

async function ensureDatabase(name: string, source = 'template1'): Promise<string> {
  await administer(`create database "${name}" template "${source}"`).catch(
    (error: pg.DatabaseError) => {
      if (error.code !== DUPLICATE_DATABASE) {
        throw error;
      }
    },
  );

  return new URL(`/${name}`, serverUrl).href;
}

/** Otherwise a run would fill gigabytes, which take minutes to delete. */
export async function dropTestDatabase(dataDir: string): Promise<void> {
  if (isOnPostgres) {
    await administer(`drop database if exists "${digest(dataDir)}" with (force)`);
  }
}

async function administer(statement: string): Promise<void> {
  const client = new pg.Client(serverUrl);

  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** Copies a running server's folder and database, as a crash at this instant would leave them. */
export async function copyAsAfterCrash(dataDir: string, copyDir: string): Promise<void> {
  await cp(dataDir, copyDir, { recursive: true });

  const target = await testDatabaseUrl(copyDir);

  if (target) {
    const input = await dumpDatabase(dataDir);

    execFileSync('psql', ['--quiet', '--set=ON_ERROR_STOP=1', target], { input });
  }
}

/** The database's raw contents, as an attacker who stole it would see them. */
export async function dumpDatabase(dataDir: string): Promise<Buffer> {
  const url = await testDatabaseUrl(dataDir);
  const file = databaseFileIn(dataDir);

  return url
    ? execFileSync('pg_dump', [url])
    : Buffer.concat([await readFile(file), await readFile(`${file}-wal`)]);
}
