import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { appendFile, cp, readdir, readFile, rm, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import { sql } from 'kysely';

import { StartupError } from '@server/platform/errors/StartupError';
import { backupFixturePerTest } from '@tests/support/server/backupFixture';
import { isOnPostgres } from '@tests/support/server/testDatabase';

import { migrations, openDatabase } from '../../database/database';
import { readSettings } from '../../settings';
import { allTables } from '../tables';
import { restore } from './restore';

const newFixture = backupFixturePerTest();
const testOnSqlite = isOnPostgres ? test.skip : test;

async function addWork(site, title) {
  const client = await (await site.start()).signIn('requester');
  const file = (await client.upload(title, title)).body;

  await client.fileRequest({ title, fileIds: [file.id] });
  await site.stop();

  return file;
}

async function withBackup() {
  const { site, folder } = await newFixture();
  const source = await site('source');
  const file = await addWork(source, 'backed up');

  await source.run('backup', folder);

  return { site, folder, source, file, target: await site('target') };
}

async function editManifest(folder, edit) {
  const path = join(folder, 'manifest.json');
  const manifest = JSON.parse(await readFile(path, 'utf8'));

  await writeFile(path, JSON.stringify({ ...manifest, ...edit(manifest) }));
}

/** Adds a row and updates the checksums to match. */
async function addRow(folder, table, row) {
  const path = join(folder, 'tables', `${table}.ndjson`);

  await appendFile(path, `${JSON.stringify(row)}\n`);

  const sha256 = createHash('sha256')
    .update(await readFile(path))
    .digest('hex');

  await editManifest(folder, ({ tables }) => ({
    tables: tables.map((entry) => (entry.name === table ? { ...entry, sha256 } : entry)),
  }));
}

async function inventory(site) {
  const { DATA_DIR } = site.environment;
  const key = await readFile(join(DATA_DIR, 'secret.key'), 'utf8');

  return { ...(await site.dump()), key, names: await readdir(DATA_DIR) };
}

test('every kind of damage is reported before the target is touched', async () => {
  const { folder, file, target } = await withBackup();
  const copy = `${folder}-damaged`;
  const at = (...parts) => join(copy, ...parts);

  const cases = [
    [() => rm(copy, { recursive: true }), `There is no folder ${copy}.`],
    [() => rm(at('manifest.json')), 'was never finished: it has no manifest.json.'],
    [() => truncate(at('manifest.json'), 100), 'is damaged: manifest.json cannot be read.'],
    [() => editManifest(copy, () => ({ format: 2, tables: 1 })), 'is from a newer release'],
    [() => editManifest(copy, () => ({ schema: '9999-later' })), 'is from a newer release'],
    [() => editManifest(copy, ({ tables }) => ({ tables: tables.slice(1) })), 'does not list'],
    [
      () => truncate(at('tables', 'requests.ndjson')),
      'requests.ndjson does not match its checksum',
    ],
    [() => rm(at('tables', 'jobs.ndjson')), 'tables/jobs.ndjson is missing.'],
    [() => writeFile(at('files', file.id), 'backed uP'), '("backed up") does not match'],
    [() => rm(at('files'), { recursive: true }), `files/${file.id} ("backed up") is missing.`],
    [() => addRow(copy, 'files', { id: '../secret.key' }), 'is not the id of a file.'],
    [() => rm(at('secret.key')), 'set SECRET_KEY to the key of the backup.'],
    [() => writeFile(at('secret.key'), 'other'), 'secret.key is not the key of the backup'],
  ];

  for (const [damage, message] of cases) {
    await cp(folder, copy, { recursive: true });
    await damage();

    for (const command of ['restore', 'check']) {
      const error = await target.run(command, copy).catch((thrown) => thrown);

      expect(error).toBeInstanceOf(StartupError);
      expect(error.message).toContain(message);
    }

    expect(existsSync(target.environment.DATA_DIR)).toBe(false);
  }

  await expect(target.run('restore', join(folder, 'files'))).rejects.toThrow('is not a backup');
  expect((await target.run('check', folder)).summary).toMatch(/is whole: \d+ rows and 1 file as/);
}, 60_000);

test('the key may be kept apart from the backup, and then stays off the disk', async () => {
  const { site, folder } = await withBackup();
  const SECRET_KEY = await readFile(join(folder, 'secret.key'), 'utf8');
  const wrong = await site('target', { SECRET_KEY: `x${SECRET_KEY}` });
  const right = await site('target', { SECRET_KEY });

  await expect(wrong.run('restore', folder)).rejects.toThrow('SECRET_KEY is not the key');
  await rm(join(folder, 'secret.key'));
  await right.run('restore', folder);

  expect(await readdir(right.environment.DATA_DIR)).not.toContain('secret.key');
});

test('data is replaced only with --force, and never under a running server', async () => {
  const { folder, source, target } = await withBackup();

  await addWork(target, 'to be replaced');

  const before = await inventory(target);

  await expect(target.run('restore', folder)).rejects.toThrow('already holds data; add --force');
  await target.start();
  await expect(target.run('restore', folder, '--force')).rejects.toThrow('is in use; stop');
  await target.stop();

  expect(await inventory(target)).toEqual(before);

  await target.run('restore', folder, '--force');

  expect(await inventory(target)).toEqual(await inventory(source));

  const { db } = (await target.start()).context;

  // Not `toThrow`: SQLite's errors belong to the first test file that a worker has loaded.
  await expect(db.deleteFrom('auditEntries').execute()).rejects.toMatchObject({
    message: 'The audit log is append-only.',
  });
});

test('a restore that fails at its last table leaves the target as it was', async () => {
  const { folder, target } = await withBackup();

  await addWork(target, 'to be kept');
  await addRow(folder, 'jobs', { id: 'incomplete' });

  const before = await inventory(target);

  await expect(target.run('restore', folder, '--force')).rejects.toThrow(
    'The table jobs could not be restored',
  );
  expect(await inventory(target)).toEqual(before);
});

test('a restore in place repairs a damaged file, and removes newer data', async () => {
  const { folder, source, file } = await withBackup();
  const before = await inventory(source);

  await addWork(source, 'since');
  await writeFile(join(source.environment.DATA_DIR, 'files', file.id), 'damaged');
  await source.run('restore', folder, '--force');

  expect(await inventory(source)).toEqual(before);
  expect((await source.run('check')).errors).toEqual([]);
});

test("a killed restore's files need no --force; another site's do, and are kept", async () => {
  const { site, folder, source, target, file } = await withBackup();
  const sharing = await site('sharing');
  const filesOf = ({ environment }) => join(environment.DATA_DIR, 'files');

  await cp(filesOf(source), filesOf(target), { recursive: true });
  await truncate(join(filesOf(target), file.id), 3);
  await target.run('restore', folder);

  expect((await target.run('check')).errors).toEqual([]);

  const later = await addWork(source, 'later');

  await cp(filesOf(source), filesOf(sharing), { recursive: true });
  await expect(sharing.run('restore', folder)).rejects.toThrow('files that are not in the backup');
  await sharing.run('restore', folder, '--force');

  expect((await sharing.dump()).keys).toEqual([file.id, later.id]);
});

test('a later release restores the backup through its own migrations', async () => {
  const { folder, target } = await withBackup();
  const settings = readSettings(target.environment);
  const up = (db) => sql`alter table requests rename column title to heading`.execute(db);
  const known = { ...migrations, '9999-later': { up } };

  await restore(settings, folder, { isForced: false, known });

  const db = await openDatabase(settings, known);
  const rows = await db
    .selectFrom('requests')
    .select('heading')
    .execute()
    .finally(() => db.destroy());

  expect(rows).toEqual([{ heading: 'backed up' }]);
  await expect(target.run('backup', `${folder}-2`)).rejects.toThrow('is from a newer release');
});

testOnSqlite.each([
  ['overwritten', (path) => writeFile(path, 'not a database '.repeat(100))],
  ['cut short', (path) => truncate(path, 20_000)],
])('a database file that is %s can be replaced', async (_how, damage) => {
  const { folder, source } = await withBackup();
  const before = await inventory(source);

  await damage(join(source.environment.DATA_DIR, 'countersign.db'));
  await expect(source.run('restore', folder)).rejects.toThrow('add --force');
  await source.run('restore', folder, '--force');

  expect(await inventory(source)).toEqual(before);
});

testOnSqlite('each table is listed after the tables that it references', async () => {
  const { db } = (await (await (await newFixture()).site('site')).start()).context;
  const rank = (name) => allTables.indexOf(name.replace(/_(.)/g, (_, next) => next.toUpperCase()));
  const { rows } = await sql`
    select name, "table" as target from sqlite_schema, pragma_foreign_key_list(name)
  `.execute(db);

  expect(rows.length).toBeGreaterThan(20);
  expect(rows.filter(({ name, target }) => rank(name) <= rank(target))).toEqual([]);
});
