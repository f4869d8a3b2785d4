import { execFileSync, spawnSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { mkdtempSync, rmdirSync } from 'node:fs';
import { readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { startTestServer } from '@tests/support/server';
import { fileOf, TusClient } from '@tests/support/server/TusClient';

const MIB = 1024 * 1024;

const content = randomBytes(12 * MIB);
const sha256 = createHash('sha256').update(content).digest('hex');
const rejection = { status: 507, body: { code: 'disk_full' } };

function mountSmallDisk() {
  const folder = mkdtempSync(join(tmpdir(), 'countersign-disk-'));

  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=24m', 'tmpfs', folder]).status === 0) {
    return folder;
  }

  rmdirSync(folder);
}

function unmount(folder) {
  execFileSync('umount', [folder]);
  rmdirSync(folder);
}

function mayMount() {
  const folder = mountSmallDisk();

  if (folder) {
    unmount(folder);
  }

  return folder !== undefined;
}

(mayMount() ? describe : describe.skip)('on a 24 MiB disk (needs the right to mount one)', () => {
  let disk, server, client, tus;

  beforeEach(async () => {
    disk = mountSmallDisk();
    server = await startTestServer({ environment: { DATA_DIR: disk, LOG_LEVEL: 'silent' } });
    client = await server.signIn('requester');
    tus = new TusClient(server.url, client);
  });

  afterEach(async () => {
    await server.close();
    unmount(disk);
  });

  test('a file that would use the database’s reserved space is rejected up front', async () => {
    expect(await tus.post('scan.bin', 20 * MIB)).toMatchObject(rejection);
    expect(await client.upload('scan.bin', Buffer.alloc(20 * MIB))).toMatchObject(rejection);
    expect(await readdir(join(disk, 'files'))).toEqual([]);
  });

  test('an upload that runs out of space stops, harms nothing, and resumes later', async () => {
    const location = await tus.begin('scan.bin', content.length);
    const other = (await client.upload('other.bin', content)).body;

    expect(await tus.patch(location, 0, content)).toMatchObject(rejection);
    expect((await client.fileRequest()).status).toBe(201);
    expect((await client.get(other.url)).bytes.equals(content)).toBe(true);

    await client.delete(`/api/files/${other.id}`);

    const offset = await tus.offset(location);
    const last = await tus.patch(location, offset, content.subarray(offset));

    expect(offset).toBeGreaterThan(0);
    expect(fileOf(last)).toMatchObject({ sha256 });
  });

  test('a disk that something else fills to the last byte loses no upload', async () => {
    const location = await tus.begin('scan.bin', content.length);
    const filler = join(disk, 'filler');

    await expect(writeFile(filler, Buffer.alloc(24 * MIB))).rejects.toThrow('ENOSPC');

    expect(await tus.patch(location, 0, content)).toMatchObject(rejection);
    expect((await client.get('/api/files')).status).toBe(200);

    await rm(filler);

    expect(fileOf(await tus.patch(location, 0, content))).toMatchObject({ sha256 });
  });
});
