import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { type ClientRequest, request as httpRequest } from 'node:http';
import { json } from 'node:stream/consumers';

import { LEASE_MS } from '@server/platform/db/lease';
import { sweepOrphanedBlobs } from '@server/platform/storage/orphanedBlobs';
import { eventually } from '@tests/support/eventually';
import { startTestServer, type TestClient, type TestServer } from '@tests/support/server';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { storedKeys, watchStorageWrites } from '@tests/support/server/storedBytes';
import { copyAsAfterCrash } from '@tests/support/server/testDatabase';

const start = serverPerTest();

const MULTIPART = { 'content-type': 'multipart/form-data; boundary=edge' };
const PART_HEAD = '--edge\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n';

/** An upload that stays open after its first bytes. */
function beginUpload(server: TestServer, client: TestClient, headers = {}): ClientRequest {
  const upload = httpRequest(`${server.url}/api/upload/file`, {
    method: 'POST',
    headers: { ...MULTIPART, cookie: client.cookieHeader, ...headers },
  });

  // These tests cut the connection on purpose.
  upload.on('error', () => undefined);
  upload.write(PART_HEAD + 'x'.repeat(500));

  return upload;
}

async function stalledUpload(server: TestServer, client: TestClient): Promise<ClientRequest> {
  const untilTaken = watchStorageWrites(server);
  const upload = beginUpload(server, client);

  await untilTaken(1);

  return upload;
}

function listOrphanedBlobs({ context }: TestServer): Promise<unknown[]> {
  return context.db.selectFrom('strayBytes').selectAll().execute();
}

async function responseTo(upload: ClientRequest): Promise<unknown> {
  const [response] = await once(upload, 'response');

  return json(response);
}

test('a file comes back byte for byte, with its size and checksum', async () => {
  const requester = await (await start()).signIn('requester');
  const content = randomBytes(3 * 1024 * 1024);

  const { status, body } = await requester.upload('scan.bin', content);

  expect(status).toBe(201);
  expect(body).toMatchObject({
    size: content.length,
    sha256: createHash('sha256').update(content).digest('hex'),
  });
  expect((await requester.get(body.url)).bytes.equals(content)).toBe(true);
});

test.each(['Größe 報告 😀.pdf', 'Gro\u0308ße.pdf', '5" disk; 100%.txt', 'no extension'])(
  '%s is listed under exactly that name',
  async (name) => {
    const requester = await (await start()).signIn('requester');

    await requester.upload(name, 'content');

    expect((await requester.get('/api/files')).body).toMatchObject({ items: [{ name }] });
  },
);

test('a name never becomes a path', async () => {
  const server = await start();

  const { body } = await (await server.signIn('requester')).upload('../../outside.txt', 'content');

  expect(body.name).toBe('outside.txt');
  expect(await storedKeys(server)).toEqual([body.id]);
});

test('an empty file is a file', async () => {
  const requester = await (await start()).signIn('requester');

  const { body } = await requester.upload('empty.txt', '');

  expect(body.size).toBe(0);
  expect(await requester.get(body.url)).toMatchObject({ status: 200, body: '' });
});

test('the field may have any name, and other fields beside it', async () => {
  const requester = await (await start()).signIn('requester');
  const body = new FormData();

  body.append('before', 'a');
  body.append('attachment', new Blob(['content']), 'a.txt');
  body.append('after', 'b');

  expect((await requester.send('/api/upload/file', { method: 'POST', body })).status).toBe(201);
});

test.each([
  ['no file', '--edge--\r\n', { errors: [{ field: 'file', code: 'required' }] }],
  [
    'two files',
    `${PART_HEAD}a\r\n${PART_HEAD}b\r\n--edge--\r\n`,
    { errors: [{ field: 'file', code: 'too_many' }] },
  ],
  [
    'too long a name',
    `${PART_HEAD.replace('a.bin', 'n'.repeat(256))}a\r\n--edge--\r\n`,
    { errors: [{ field: 'filename', code: 'too_long' }] },
  ],
  ['no closing boundary', `${PART_HEAD}half of it`, { code: 'malformed_request' }],
  ['no parts at all', 'just text', { code: 'malformed_request' }],
])('a body with %s is rejected, and nothing is stored', async (_case, body, problem) => {
  const server = await start();
  const requester = await server.signIn('requester');

  const response = await requester.send('/api/upload/file', {
    method: 'POST',
    headers: MULTIPART,
    body,
  });

  expect(response).toMatchObject({ status: 400, body: problem });
  expect(await storedKeys(server)).toEqual([]);
});

describe('the size limit', () => {
  const limited = { environment: { MAX_UPLOAD_BYTES: '1000' } };
  const rejection = { status: 413, code: 'too_large', params: { maxBytes: 1000 } };

  test('is exact to the byte', async () => {
    const server = await start(limited);
    const requester = await server.signIn('requester');

    expect((await requester.upload('over', 'x'.repeat(1001))).body).toMatchObject(rejection);
    expect((await requester.upload('far over', 'x'.repeat(20_000_000))).body).toMatchObject(
      rejection,
    );
    expect(await storedKeys(server)).toEqual([]);
    expect((await requester.upload('just right', 'x'.repeat(1000))).status).toBe(201);
  });

  test('rejects a declared size without waiting for the bytes', async () => {
    const server = await start(limited);
    const upload = beginUpload(server, await server.signIn('requester'), {
      'content-length': 10 ** 10,
    });

    expect(await responseTo(upload)).toMatchObject(rejection);
  });

  test('stops an upload of unknown size as soon as it passes the limit', async () => {
    const server = await start(limited);
    const upload = await stalledUpload(server, await server.signIn('requester'));

    upload.write('x'.repeat(1000));

    expect(await responseTo(upload)).toMatchObject(rejection);
    expect(await storedKeys(server)).toEqual([]);
  });
});

describe('nothing is left behind', () => {
  test('by an aborted upload', async () => {
    const server = await start();
    const requester = await server.signIn('requester');
    const upload = await stalledUpload(server, requester);

    upload.destroy();
    await eventually('the clean-up', async () => (await listOrphanedBlobs(server)).length === 0);

    expect(await storedKeys(server)).toEqual([]);
    expect((await requester.get('/api/files')).body).toMatchObject({ total: 0 });
  });

  test('by an upload that a shutdown cuts off', async () => {
    const environment = { DATA_DIR: `${(await start()).dataDir}-kept` };
    const server = await startTestServer({ environment });

    await stalledUpload(server, await server.signIn('requester'));

    await server.close();

    expect(await storedKeys(server)).toEqual([]);
  });

  test('by a server that dies mid-upload, once its lease has expired', async () => {
    const server = await start();
    const requester = await server.signIn('requester');
    const finished = (await requester.upload('kept.txt', 'kept')).body;

    await stalledUpload(server, requester);

    // A copy taken now is what a kill would leave on disk.
    const crashedDataDir = `${server.dataDir}-remains`;

    await copyAsAfterCrash(server.dataDir, crashedDataDir);

    const next = await start({
      environment: { DATA_DIR: crashedDataDir },
      now: () => server.clock.now() + LEASE_MS,
    });

    expect(await storedKeys(next)).toEqual([finished.id]);
    expect(await listOrphanedBlobs(next)).toEqual([]);
  });

  test('on a full disk, which the response reports', async () => {
    const server = await start({ environment: { LOG_LEVEL: 'silent' } });
    const { storage } = server.context;
    const write = storage.write.bind(storage);

    jest.spyOn(storage, 'write').mockImplementation(async (key, bytes) => {
      await write(key, bytes);
      throw Object.assign(new Error('No space left on device'), { code: 'ENOSPC' });
    });

    const { body } = await (await server.signIn('requester')).upload('a.txt', 'a');

    expect(body).toMatchObject({ status: 507, code: 'disk_full' });
    expect(await storedKeys(server)).toEqual([]);
  });
});

describe('an upload in progress', () => {
  test('is left alone by another server that starts', async () => {
    const server = await start();
    const client = await server.signIn('requester');
    const upload = await stalledUpload(server, client);

    await start({ environment: { DATA_DIR: server.dataDir } });
    upload.end('\r\n--edge--\r\n');

    expect((await client.get((await responseTo(upload)).url)).body).toBe('x'.repeat(500));
  });

  test('keeps its lease for as long as it takes', async () => {
    const server = await start();
    const timers = jest.spyOn(global, 'setInterval');
    const upload = await stalledUpload(server, await server.signIn('requester'));
    const [renew] = timers.mock.calls.find(([, interval]) => interval === LEASE_MS / 10);

    timers.mockRestore();
    server.clock.advance(LEASE_MS / 1000);
    renew();
    await eventually('the renewal', async () => {
      const [{ heldUntil }] = await listOrphanedBlobs(server);

      return heldUntil > server.clock.now();
    });
    await sweepOrphanedBlobs(server.context);
    upload.end('\r\n--edge--\r\n');

    expect(await responseTo(upload)).toMatchObject({ size: 500 });
  });

  test('that has lost its lease does not become a file', async () => {
    const server = await start({ environment: { LOG_LEVEL: 'silent' } });
    const client = await server.signIn('requester');
    const upload = await stalledUpload(server, client);

    server.clock.advance(LEASE_MS / 1000);
    await sweepOrphanedBlobs(server.context);
    upload.end('\r\n--edge--\r\n');

    expect(await responseTo(upload)).toMatchObject({ status: 500 });
    expect((await client.get('/api/files')).body.total).toBe(0);
    expect(await storedKeys(server)).toEqual([]);
  });
});
