import { createHash, randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import { Readable } from 'node:stream';

import { serverPerTest } from '@tests/support/server/serverPerTest';
import { sharedEnvironment } from '@tests/support/server/sharedEnvironment';
import { storedKeys, watchStorageWrites } from '@tests/support/server/storedBytes';
import { copyAsAfterCrash } from '@tests/support/server/testDatabase';
import { creationHeaders, fileOf, TusClient } from '@tests/support/server/TusClient';

import { sweepUploads } from './sweepUploads';

const startServer = serverPerTest();

const DAY = 24 * 60 * 60;

const content = randomBytes(3_000_000);
const sha256 = createHash('sha256').update(content).digest('hex');
const [first, rest] = [content.subarray(0, 1_234_567), content.subarray(1_234_567)];
const wholeBody = { 'upload-offset': '0', 'content-length': String(content.length) };

async function start(environment = {}) {
  const server = await startServer({ environment });

  return { server, tus: await signIn(server), untilTaken: watchStorageWrites(server) };
}

async function signIn(server) {
  return new TusClient(server.url, await server.signIn('requester'));
}

/** A copy of the data folder is what a kill at this moment would leave. */
async function startAfterCrash({ dataDir }) {
  await copyAsAfterCrash(dataDir, `${dataDir}-remains`);

  return start({ DATA_DIR: `${dataDir}-remains` });
}

async function stalledUpload({ tus, untilTaken }) {
  const location = await tus.begin('scan.bin', content.length);
  const call = tus.open('PATCH', location, wholeBody);

  call.write(first);
  await untilTaken(first.length);

  return { location, call };
}

/** Simulates a crash after the last byte is stored but before the file row is added. */
async function wholeUploadWithoutFile({ server, tus }) {
  const location = await tus.begin('scan.bin', content.length, first);

  await server.context.storage.append(basename(location), Readable.from([rest]), {
    offset: first.length,
    size: content.length,
  });

  return location;
}

test('every byte received before a disconnect is kept', async () => {
  const { tus, untilTaken } = await start();
  const location = await tus.begin('scan.bin', content.length);
  const call = tus.open('PATCH', location, wholeBody);

  call.write(first, () => call.socket.end());
  await untilTaken(first.length);

  expect(await tus.offset(location)).toBe(first.length);
  expect(fileOf(await tus.patch(location, first.length, rest))).toMatchObject({ sha256 });
});

test('a creation that stalled is found again by its key', async () => {
  const { tus, untilTaken } = await start();
  const key = { 'idempotency-key': 'once' };

  tus
    .open('POST', '/api/uploads', { ...creationHeaders('a', content.length), ...key })
    .write(first);
  await untilTaken(first.length);

  const { headers } = await tus.post('a', content.length, content, key);
  const last = await tus.patch(headers.get('location'), Number(headers.get('upload-offset')), rest);

  expect(fileOf(last)).toMatchObject({ sha256 });
});

describe('a chunk that stalls with its socket open', () => {
  test('is interrupted by a HEAD, and what it sends later is ignored', async () => {
    const fixture = await start();
    const { location, call } = await stalledUpload(fixture);

    expect(await fixture.tus.offset(location)).toBe(first.length);

    await new Promise((resolve) => call.write(Buffer.alloc(1000), resolve));

    expect(fileOf(await fixture.tus.patch(location, first.length, rest))).toMatchObject({ sha256 });
  });

  test('is interrupted by a PATCH', async () => {
    const fixture = await start();
    const { location } = await stalledUpload(fixture);

    expect(fileOf(await fixture.tus.patch(location, first.length, rest))).toMatchObject({ sha256 });
  });

  test('is interrupted by a DELETE', async () => {
    const fixture = await start();
    const { location } = await stalledUpload(fixture);

    expect((await fixture.tus.delete(location)).status).toBe(204);
    expect(await storedKeys(fixture.server)).toEqual([]);
  });
});

test('after the session expires, the upload resumes from its offset', async () => {
  const { server, tus } = await start();
  const location = await tus.begin('scan.bin', content.length, first);

  await server.expireSessions();

  expect((await tus.patch(location, first.length, rest)).status).toBe(401);

  const again = await signIn(server);

  expect(fileOf(await again.patch(location, first.length, rest))).toMatchObject({ sha256 });
});

// Of an unacknowledged chunk, S3 keeps only the complete parts.
const testOnDisk = sharedEnvironment.S3_BUCKET ? test.skip : test;

testOnDisk(
  'a kill mid-chunk keeps the bytes received, and the checksum still covers them',
  async () => {
    const fixture = await start();
    const { location } = await stalledUpload(fixture);

    const { tus } = await startAfterCrash(fixture.server);

    expect(await tus.offset(location)).toBe(first.length);
    expect(fileOf(await tus.patch(location, first.length, rest))).toMatchObject({ sha256 });
  },
);

test('bytes that storage lost are left out of the checksum', async () => {
  const { server, tus } = await start({ LOG_LEVEL: 'silent' });
  const location = await tus.begin('scan.bin', content.length, first);

  jest.spyOn(server.context.storage, 'append').mockImplementationOnce(async (_key, bytes) => {
    await bytes[Symbol.asyncIterator]().next();
    throw new Error('The disk failed.');
  });

  expect((await tus.patch(location, first.length, rest)).body.code).toBe('internal');
  expect(fileOf(await tus.patch(location, first.length, rest))).toMatchObject({ sha256 });
});

describe('an upload that is complete but not yet a file', () => {
  test('is finished at the next start', async () => {
    const fixture = await start();

    await wholeUploadWithoutFile(fixture);

    const { tus } = await startAfterCrash(fixture.server);

    expect((await tus.client.get('/api/files')).body.items).toMatchObject([{ sha256 }]);
  });

  test('is finished once, even with concurrent HEADs', async () => {
    const fixture = await start();
    const location = await wholeUploadWithoutFile(fixture);

    const responses = await Promise.all([1, 2, 3].map(() => fixture.tus.head(location)));

    expect(responses.map(fileOf)).toMatchObject([{ sha256 }, { sha256 }, { sha256 }]);
    expect((await fixture.tus.client.get('/api/files')).body.total).toBe(1);
  });

  test('is not reported as done while it cannot be synced', async () => {
    const fixture = await start({ LOG_LEVEL: 'silent' });
    const location = await wholeUploadWithoutFile(fixture);

    jest.spyOn(fixture.server.context.storage, 'complete').mockRejectedValueOnce(new Error('EIO'));

    expect((await fixture.tus.head(location)).status).toBe(500);
    expect(fileOf(await fixture.tus.head(location))).toMatchObject({ sha256 });
  });
});

test('an upload is deleted a week after its last chunk, unless it is finished', async () => {
  const { server, tus } = await start();
  const abandoned = await tus.begin('abandoned', 3, Buffer.from('a'));
  const slow = await tus.begin('slow', 3, Buffer.from('a'));
  const finished = await tus.begin('finished', 1, Buffer.from('a'));

  server.clock.advance(6 * DAY);

  const { headers } = await (await signIn(server)).patch(slow, 1, Buffer.from('b'));

  expect(headers.get('upload-expires')).toBe(
    new Date(server.clock.now() + 7 * DAY * 1000).toUTCString(),
  );

  server.clock.advance(2 * DAY);
  await sweepUploads(server.context);

  const later = await signIn(server);

  expect((await later.head(abandoned)).status).toBe(404);
  expect([await later.offset(slow), await later.offset(finished)]).toEqual([2, 1]);
  expect(await storedKeys(server)).toEqual([basename(slow), basename(finished)]);
});
