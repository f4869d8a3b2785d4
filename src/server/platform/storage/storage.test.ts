import { randomBytes } from 'node:crypto';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

import { readSettings } from '@server/app/settings';
import { sharedEnvironment } from '@tests/support/server/sharedEnvironment';

import { openStorage } from './openStorage';

// The FileStorage contract. s3/suites.cluster.test.ts also runs this file on S3.

const MIB = 1024 * 1024;
const PART = 8 * MIB;

const content = randomBytes(2 * PART + 1234);

let folder, storage, other;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'countersign-storage-'));

  const settings = readSettings({ ...sharedEnvironment, DATA_DIR: folder });

  [storage, other] = await Promise.all([openStorage(settings), openStorage(settings)]);
});

afterEach(() => rm(folder, { recursive: true }));

const bytesOf = (start, end) => Readable.from([content.subarray(start, end)]);
const listKeys = async () => (await Readable.from(storage.listKeys()).toArray()).sort();

async function holds(key, start, end, range) {
  return (await buffer(await other.read(key, range))).equals(content.subarray(start, end));
}

async function* failingAfter(start, end) {
  yield content.subarray(start, end);

  throw new Error('The sender left.');
}

test.each([0, 1, PART - 1, PART, PART + 1, 2 * PART])('%i bytes come back', async (size) => {
  await storage.write('a', bytesOf(0, size));

  expect(await other.countBytes('a')).toBe(size);
  expect(await holds('a', 0, size)).toBe(true);
});

test('a range includes both its ends', async () => {
  await storage.write('a', bytesOf(0, 100));

  expect(await holds('a', 0, 1, { start: 0, end: 0 })).toBe(true);
  expect(await holds('a', 10, 100, { start: 10, end: 99 })).toBe(true);
});

test.each([
  ['tiny', [1, 2, 2, 3, 1000]],
  ['on the bounds of parts', [PART, 2 * PART]],
  ['around the bounds of parts', [PART - 1, PART + 1, PART + 2, 2 * PART, 2 * PART + 1]],
  ['larger than a part', [5, 2 * PART + 7, content.length]],
])('chunks that are %s are counted exactly, from two servers in turn', async (_kind, ends) => {
  const size = ends.at(-1);
  let offset = 0;

  for (const end of ends) {
    await storage.append('a', bytesOf(offset, end), { offset, size });
    [storage, other, offset] = [other, storage, end];

    expect(await storage.countBytes('a')).toBe(end);
  }

  await storage.complete('a');
  await other.complete('a');

  expect(await holds('a', 0, size)).toBe(true);
  expect(await listKeys()).toEqual(['a']);
});

test.each([0, 10, PART, PART + 10])('%i bytes of chunks can be made a file', async (end) => {
  await storage.append('a', bytesOf(0, end), { offset: 0, size: content.length });
  await other.complete('a');

  expect(await holds('a', 0, end)).toBe(true);
});

test('a chunk that fails keeps all that came before it, and the rest can follow', async () => {
  const size = content.length;

  await storage.append('a', bytesOf(0, 10), { offset: 0, size });
  await expect(
    storage.append('a', failingAfter(10, PART + 10), { offset: 10, size }),
  ).rejects.toThrow('The sender left.');

  const offset = await other.countBytes('a');

  expect(offset).toBeGreaterThanOrEqual(PART);

  await other.append('a', bytesOf(offset), { offset, size });
  await other.complete('a');

  expect(await holds('a')).toBe(true);
});

test('a key that is not there has no bytes, cannot be read, and can be removed', async () => {
  await storage.write('ab', bytesOf(0, 5));

  expect(await storage.countBytes('a')).toBe(0);
  await expect(storage.read('a')).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(storage.withLocalFile('a', jest.fn())).rejects.toMatchObject({ code: 'ENOENT' });

  await storage.remove('a');

  expect(await listKeys()).toEqual(['ab']);
});

test('files, chunks and failed writes are removed alike', async () => {
  await storage.write('file', bytesOf(0, 5));
  await storage.append('pieces', bytesOf(0, PART + 5), { offset: 0, size: content.length });

  expect(await listKeys()).toEqual(['file', 'pieces']);

  await expect(storage.write('failed', failingAfter(0, PART + 5))).rejects.toThrow('left');
  await Promise.all(['file', 'pieces', 'failed'].map((key) => other.remove(key)));

  expect(await listKeys()).toEqual([]);
  expect(await storage.countBytes('pieces')).toBe(0);
});

test('a file is available at a local path', async () => {
  await storage.write('a', bytesOf(0, 100));

  expect(await other.withLocalFile('a', readFile)).toEqual(content.subarray(0, 100));
});
