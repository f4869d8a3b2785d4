import { mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { type Kysely, sql } from 'kysely';

import { databaseFileIn, type DatabaseLocation } from '@server/platform/db/database';
import { addUser } from '@tests/support/server/addUser';
import { onPostgres, onSqlite } from '@tests/support/server/onDatabase';
import { testDatabaseUrl } from '@tests/support/server/testDatabase';

import { openDatabase, migrations } from './database';

const shout = {
  up: async (db: Kysely<unknown>) =>
    void (await sql`update users set name = name || '!'`.execute(db)),
};
const fail = { up: () => Promise.reject(new Error('A migration failed.')) };
const later = { ...migrations, '9001-shout': shout };

let location: DatabaseLocation;

beforeEach(async () => {
  const dataDir = await mkdtemp(join(tmpdir(), 'countersign-migrate-'));

  location = { dataDir, databaseUrl: await testDatabaseUrl(dataDir) };
  await addUser(location, { name: 'Ann' });
});

afterEach(() => rm(location.dataDir, { recursive: true }));

async function nameAfterOpening(known = migrations) {
  const db = await openDatabase(location, known);
  const [user] = await db.selectFrom('users').select('name').execute();

  await db.destroy();

  return user?.name;
}

test('a new migration runs at the start, once', async () => {
  expect(await nameAfterOpening(later)).toBe('Ann!');
  expect(await nameAfterOpening(later)).toBe('Ann!');
});

test('if one migration fails, all are rolled back', async () => {
  await expect(openDatabase(location, { ...later, '9002-fail': fail })).rejects.toThrow('failed');

  expect(await nameAfterOpening()).toBe('Ann');
});

test('a database from a newer release is rejected', async () => {
  await nameAfterOpening(later);

  await expect(openDatabase(location)).rejects.toThrow(/newer release .* 9001-shout/);
});

onSqlite('rejecting a newer database changes no byte of the file', async () => {
  await nameAfterOpening(later);

  const before = await readFile(databaseFileIn(location.dataDir));

  await expect(openDatabase(location)).rejects.toThrow('newer release');

  expect(before.equals(await readFile(databaseFileIn(location.dataDir)))).toBe(true);
});

onSqlite('the file is copied first, and the copy opens in the previous release', async () => {
  expect(await readdir(location.dataDir)).toEqual(['countersign.db']);

  await nameAfterOpening(later);

  const copy = `countersign.${Object.keys(migrations).at(-1)}.db`;

  await rename(join(location.dataDir, copy), databaseFileIn(location.dataDir));

  expect(await nameAfterOpening()).toBe('Ann');
});

onPostgres('servers that start together migrate once', async () => {
  const names = await Promise.all([later, later, later].map(nameAfterOpening));

  expect(names).toEqual(['Ann!', 'Ann!', 'Ann!']);
});
