import pg from 'pg';

import { digest } from '@server/secrets/tokens';

/** Set by `npm run test:postgres`. Each data folder then stands for a database on that server. */
const serverUrl = process.env.COUNTERSIGN_TEST_POSTGRES;

const DUPLICATE_DATABASE = '42P04';

export const isOnPostgres = serverUrl !== undefined;

/** The `DATABASE_URL` that goes with a test's data folder: none, if tests run on SQLite. */
export async function testDatabaseUrl(dataDir: string): Promise<string | undefined> {
  if (serverUrl === undefined) {
    return undefined;
  }

  const name = digest(dataDir);
  const client = new pg.Client(serverUrl);

  await client.connect();

  try {
    await client.query(`create database "${name}"`);
  } catch (error) {
    if ((error as pg.DatabaseError).code !== DUPLICATE_DATABASE) {
      throw error;
    }
  } finally {
    await client.end();
  }

  return new URL(`/${name}`, serverUrl).href;
}
