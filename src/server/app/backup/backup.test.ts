import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';

import { LEASE_MS } from '@server/platform/db/lease';
import { sweepOrphanedBlobs } from '@server/platform/storage/orphanedBlobs';
import { withDeletionsHeld } from '@server/platform/storage/withDeletionsHeld';
import { eventually } from '@tests/support/eventually';
import { codeAt, enrol } from '@tests/support/server/authenticator';
import { backupFixturePerTest } from '@tests/support/server/backupFixture';
import { storedKeys } from '@tests/support/server/storedBytes';
import { fileOf, TusClient } from '@tests/support/server/TusClient';

const newFixture = backupFixturePerTest();

const KEY = 'a key of the operator that is long enough';

async function start(environment?) {
  const { site, folder } = await newFixture();
  const source = await site('source', environment);
  const server = await source.start();

  return { site, folder, source, server, client: await server.signIn('requester') };
}

const parse = (rows) => rows.map((row) => JSON.parse(row));

test('a backup taken during writes has all earlier data, and no partial transaction', async () => {
  const { site, folder, source, client } = await start();
  const filed = [];
  let isWriting = true;

  async function write(writer) {
    for (let round = 0; isWriting && round < 500; round += 1) {
      const content = randomBytes(20_000);
      const loose = (await client.upload('loose', content)).body;
      const file = (await client.upload(`Größe 報告 ${writer}`, content)).body;
      const { body } = await client.fileRequest({ title: '😀\u2028"\\', fileIds: [file.id] });

      filed.push({ id: body.id, file, content });
      expect((await client.delete(`/api/files/${loose.id}`)).status).toBe(204);
    }
  }

  const writers = Promise.all([1, 2, 3].map(write));

  await eventually('some requests', () => filed.length >= 12);

  const before = [...filed];
  const { errors } = await source.run('backup', folder);
  const filedMeanwhile = filed.length - before.length;

  isWriting = false;
  await writers;

  const copy = await site('copy');

  await copy.run('restore', folder);

  const [restored, live] = [await copy.dump(), await source.dump()];
  const subjects = parse(restored.auditEntries).map(({ subjectId }) => subjectId);
  const ids = (table) => parse(restored[table]).map(({ id }) => id);

  expect(errors).toEqual([]);
  expect(filedMeanwhile).toBeGreaterThan(0);
  expect(live.requests).toEqual(expect.arrayContaining(restored.requests));
  expect(subjects).toEqual(expect.arrayContaining([...ids('requests'), ...ids('files')]));
  expect(restored.keys).toEqual(ids('files'));
  expect(restored.attachments).toHaveLength(restored.requests.length);

  // Each number is either taken or still free.
  const numbers = parse([...restored.requests, ...restored.freeNumbers]).map(
    ({ number }) => number,
  );

  expect(numbers.sort((a, b) => a - b).slice(0, 256)).toEqual(
    Array.from({ length: 256 }, (_, index) => index + 1),
  );

  const again = await (await copy.start()).signIn('requester');

  for (const { id, file, content } of before) {
    const path = `/api/requests/${id}`;

    expect((await again.get(path)).body).toEqual((await client.get(path)).body);
    expect((await again.get(file.url)).bytes.equals(content)).toBe(true);
  }

  expect((await again.fileRequest()).status).toBe(201);
});

test('a site is restored row for row, and its secrets still decrypt', async () => {
  const { site, folder, source, client } = await start();
  const { key } = await enrol(client, Date.now());

  await client.fileRequest({ fileIds: [(await client.upload('empty', '')).body.id] });

  const { summary } = await source.run('backup', folder);
  const copy = await site('copy');

  await copy.run('restore', folder);

  expect(summary).toMatch(/^Backed up \d+ rows, 1 file and the secret key to .+backup\.$/);
  expect((await stat(folder)).mode & 0o077).toBe(0);
  expect(await copy.dump()).toEqual(await source.dump());

  const visitor = (await copy.start()).client();

  await visitor.signIn('requester');

  const code = codeAt(key, Date.now() + 30_000);

  expect((await visitor.post('/api/session/second-factor', { code })).status).toBe(200);
});

test('an unfinished upload is restored without its bytes, and can be sent again', async () => {
  const { site, folder, source, server, client } = await start();
  const location = await new TusClient(server.url, client).begin('a', 2, Buffer.from('a'));
  const copy = await site('copy');

  await source.run('backup', folder);
  await copy.run('restore', folder);

  const restored = await copy.start();
  const tus = new TusClient(restored.url, await restored.signIn('requester'));

  expect(await tus.offset(location)).toBe(0);
  expect(fileOf(await tus.patch(location, 0, Buffer.from('ab'))).id).toBe(basename(location));
});

describe('a file that is deleted during a backup', () => {
  test('keeps its bytes until the backup ends', async () => {
    const { server, client } = await start();
    const file = (await client.upload('a', 'a')).body;

    await withDeletionsHeld(server.context, async () => {
      await client.delete(`/api/files/${file.id}`);
      await sweepOrphanedBlobs(server.context);

      expect((await client.get(file.url)).status).toBe(404);
      expect(await storedKeys(server)).toEqual([file.id]);
    });

    expect(await storedKeys(server)).toEqual([]);
  });

  test('does not keep them forever if the backup is killed', async () => {
    const { server, client } = await start();
    const file = (await client.upload('a', 'a')).body;

    await withDeletionsHeld(server.context, async () => {
      await client.delete(`/api/files/${file.id}`);
      await sweepOrphanedBlobs({ ...server.context, now: () => Date.now() + LEASE_MS });

      expect(await storedKeys(server)).toEqual([]);
    });
  });
});

test('check, backup and restore each report a lost file, and continue with the others', async () => {
  const { site, folder, source, client } = await start();
  const files = join(source.environment.DATA_DIR, 'files');
  const [intact, flipped, gone] = await Promise.all(
    ['sound', 'flipped', 'gone'].map(async (name) => (await client.upload(name, 'abc')).body.id),
  );

  expect(await source.run('check')).toEqual({ summary: 'Checked 3 files: no fault.', errors: [] });

  await writeFile(join(files, flipped), 'abd');
  await rm(join(files, gone));

  const check = await source.run('check');
  const copy = await site('copy');

  expect(check.summary).toBe('Checked 3 files: 2 faults.');
  expect(new Set(check.errors)).toEqual(
    new Set([
      `The file ${flipped} ("flipped") does not match its checksum.`,
      `The file ${gone} ("gone") is missing.`,
    ]),
  );
  expect((await source.run('backup', folder)).errors).toHaveLength(2);
  expect((await copy.run('restore', folder)).errors).toHaveLength(2);
  expect((await copy.dump()).keys).toEqual([intact]);
});

test('a backup that finds none of the files fails, and leaves nothing', async () => {
  const { folder, source, client } = await start();

  await Promise.all([client.upload('a', 'a'), client.upload('b', 'b')]);
  await rm(join(source.environment.DATA_DIR, 'files'), { recursive: true });

  await expect(source.run('backup', folder)).rejects.toThrow('None of the files is in the storage');
  expect(await readdir(folder)).toEqual([]);
});

test('a backup needs a site and a new folder', async () => {
  const { site, folder, source } = await start();
  const nowhere = await site('nowhere');

  await expect(nowhere.run('backup', folder)).rejects.toThrow(/^There is no Countersign data/);
  await expect(nowhere.run('check')).rejects.toThrow(/^There is no Countersign data/);
  expect([existsSync(folder), existsSync(nowhere.environment.DATA_DIR)]).toEqual([false, false]);

  await mkdir(folder);
  await writeFile(join(folder, 'mine'), 'mine');

  await expect(source.run('backup', folder)).rejects.toThrow('is not empty; name a new folder');
  await expect(source.run('backup', join(folder, 'mine', 'b'))).rejects.toThrow(
    /^The backup failed: .+ cannot be used \(ENOTDIR\)\.$/,
  );
  expect(await readdir(folder)).toEqual(['mine']);
});

test('a backup fails without the server’s secret key', async () => {
  const { site, folder, source } = await start({ SECRET_KEY: KEY });

  await expect((await site('source')).run('backup', folder)).rejects.toThrow(
    'set SECRET_KEY to the key of the server.',
  );
  await expect(
    (await site('source', { SECRET_KEY: `${KEY}!` })).run('backup', folder),
  ).rejects.toThrow('SECRET_KEY is not the key of the server');

  await source.run('backup', folder);

  expect(await readFile(join(folder, 'secret.key'), 'utf8')).toBe(`${KEY}\n`);
});
