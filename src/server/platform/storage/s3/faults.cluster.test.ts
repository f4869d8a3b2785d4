import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

import { ListMultipartUploadsCommand } from '@aws-sdk/client-s3';

import { readSettings } from '@server/app/settings';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { storedKeys } from '@tests/support/server/storedBytes';
import { fileOf, TusClient } from '@tests/support/server/TusClient';
import { Ceph } from '@tests/support/services/Ceph';
import { S3Proxy } from '@tests/support/services/S3Proxy';

import { StartupError } from '../../errors/StartupError';
import { StorageUnavailableError } from '../StorageUnavailableError';
import { MultipartUpload } from './MultipartUpload';
import { openS3Storage } from './s3Storage';

const PART = 1024;

const startServer = serverPerTest();
const content = randomBytes(3 * PART + 500);
const size = content.length;
const bytesOf = (start, end) => Readable.from([content.subarray(start, end)]);

let ceph, proxy, scratch, environment;

beforeAll(async () => {
  ceph = await Ceph.start({ minPartBytes: PART });
  proxy = await S3Proxy.start(ceph.url);
  scratch = await mkdtemp(join(tmpdir(), 'countersign-scratch-'));
}, 200_000);

afterAll(() => Promise.all([ceph.stop(), proxy.stop(), rm(scratch, { recursive: true })]));

beforeEach(() => {
  environment = { ...ceph.environment, S3_PREFIX: randomUUID(), LOG_LEVEL: 'silent' };
  proxy.decide = () => 'pass';
});

function open(overrides = {}, tuning = {}) {
  const { s3 } = readSettings({ ...environment, ...overrides });

  return openS3Storage(s3, scratch, { firstPartBytes: PART, ...tuning });
}

const openByProxy = (tuning) => open({ S3_ENDPOINT: proxy.url }, tuning);

/** Everything that the bucket's owner is billed for: objects and open multipart uploads. */
async function listBilled({ bucket }) {
  const objects = await Readable.from(bucket.list('')).toArray();
  const { Uploads = [] } = await bucket.connection.call((client) =>
    client.send(new ListMultipartUploadsCommand({ Bucket: bucket.name, Prefix: bucket.prefix })),
  );

  return [...objects.map(({ key }) => key), ...Uploads.map(({ Key }) => `open: ${Key}`)];
}

test.each(['cut', 'lose'])(
  'a server can die at any call (%s), and another finishes from what was acknowledged',
  async (fault) => {
    const [dying, next] = [await openByProxy(), await open()];
    let lastCall = 0;
    let hasDied = true;

    while (hasDied) {
      let calls = 0;
      let acknowledged = 0;

      lastCall += 1;
      hasDied = false;
      proxy.decide = () => {
        calls += 1;

        return calls < lastCall ? 'pass' : (calls === lastCall && fault) || 403;
      };

      try {
        for (const end of [100, PART, 2 * PART + 100, size]) {
          await dying.append('a', bytesOf(acknowledged, end), { offset: acknowledged, size });
          acknowledged = end;
        }

        await dying.complete('a');
      } catch (error) {
        expect(error).toBeInstanceOf(StorageUnavailableError);
        hasDied = true;
      }

      const offset = await next.countBytes('a');

      expect(offset).toBeGreaterThanOrEqual(acknowledged);

      if (offset < size) {
        await next.append('a', bytesOf(offset), { offset, size });
      }

      await next.complete('a');

      expect(await buffer(await next.read('a'))).toEqual(content);
      expect(await listBilled(next)).toEqual(['a']);

      await next.remove('a');
    }

    expect(lastCall).toBeGreaterThan(20);
    expect(await readdir(scratch)).toEqual([]);
  },
  180_000,
);

test.each(['cut', 'lose', 503])(
  'retries hide a failure of every second call (%s)',
  async (fault) => {
    const storage = await openByProxy();
    let calls = 0;

    proxy.decide = () => ((calls += 1) % 2 === 1 ? fault : 'pass');

    await storage.write('a', bytesOf());

    expect(await buffer(await storage.read('a'))).toEqual(content);

    await storage.remove('a');

    expect(await listBilled(storage)).toEqual([]);
  },
);

test('late writes from a server that was presumed dead corrupt nothing', async () => {
  const [slow, next] = [await open(), await open()];
  let wake, sleep;
  const isAsleep = new Promise((resolve) => (sleep = resolve));

  async function* lateBytes() {
    await new Promise((resolve) => sleep((wake = resolve)));

    yield content.subarray(PART + 5, 2 * PART + 10);
  }

  await slow.append('a', bytesOf(0, PART + 5), { offset: 0, size });

  const late = slow.append('a', lateBytes(), { offset: PART + 5, size });

  await isAsleep;
  await next.append('a', bytesOf(PART + 5, size - 1), { offset: PART + 5, size });
  wake();
  await late;

  expect(await next.countBytes('a')).toBe(size - 1);

  await next.append('a', bytesOf(size - 1), { offset: size - 1, size });
  await next.complete('a');

  expect(await buffer(await next.read('a'))).toEqual(content);
  expect(await listBilled(next)).toEqual(['a']);
});

test('an upload whose parts the bucket has dropped begins again, and is not stuck', async () => {
  const storage = await open();

  await storage.append('a', bytesOf(0, PART + 5), { offset: 0, size });
  await MultipartUpload.abortAll(storage.bucket, 'a');

  await expect(storage.append('a', bytesOf(PART + 5), { offset: PART + 5, size })).rejects.toThrow(
    StorageUnavailableError,
  );
  expect(await storage.countBytes('a')).toBe(0);
});

test('a file of more than 10,000 of the smallest parts comes back whole', async () => {
  const storage = await open({}, { maxObjectBytes: 50_000 * PART });
  const large = randomBytes(10_001 * PART);

  await storage.write('a', Readable.from([large]));

  expect((await buffer(await storage.read('a'))).equals(large)).toBe(true);
}, 300_000);

test.each(['hang', 'cut', 200, 404, 503])(
  'when S3 is unavailable (%s), no call reports a file as missing',
  async (fault) => {
    const storage = await openByProxy({ idleTimeoutMs: 1500 });

    proxy.decide = () => fault;

    const outcomes = await Promise.allSettled([
      storage.check(),
      storage.countBytes('a'),
      storage.complete('a'),
      storage.remove('a'),
      storage.append('a', bytesOf(), { offset: 0, size }),
      storage.write('a', bytesOf(0, 5)),
      storage.write('a', bytesOf()),
      storage.read('a'),
    ]);

    expect(outcomes.map(({ reason }) => reason?.code)).toEqual(
      Array(8).fill('STORAGE_UNAVAILABLE'),
    );
  },
);

test('an error response while a large body is still being sent causes no crash', async () => {
  const storage = await openByProxy({ firstPartBytes: 2 ** 24 });
  const large = Buffer.alloc(2 ** 23);

  proxy.decide = () => 403;

  for (let round = 0; round < 10; round += 1) {
    await expect(storage.write('a', Readable.from([large]))).rejects.toThrow(
      StorageUnavailableError,
    );
  }
});

test('a download ends when S3 stalls, but not when its reader pauses', async () => {
  const storage = await openByProxy({ idleTimeoutMs: 1500, firstPartBytes: 2 ** 24 });
  const large = randomBytes(2 ** 24);

  await storage.write('a', Readable.from([large]));

  const paused = await storage.read('a');

  paused.read();
  proxy.decide = () => 'stall';

  await expect(buffer(await storage.read('a'))).rejects.toThrow(StorageUnavailableError);
  await expect(storage.countBytes('a')).rejects.toThrow(StorageUnavailableError);
  expect((await buffer(paused)).equals(large)).toBe(true);
});

test('sixty downloads that nobody reads hold up no other call', async () => {
  const storage = await open({}, { firstPartBytes: 2 ** 20 });

  await storage.write('a', Readable.from([randomBytes(2 ** 20)]));

  const idle = await Promise.all(Array.from({ length: 60 }, () => storage.read('a')));

  expect(await storage.countBytes('a')).toBe(2 ** 20);

  idle.forEach((download) => download.destroy());
});

test.each([
  [{ S3_BUCKET: 'missing' }, /^There is no bucket "missing" at .+ correct S3_BUCKET\.$/],
  [{ AWS_ACCESS_KEY_ID: 'wrong' }, /^S3 refuses the credentials \(InvalidAccessKeyId\)/],
  [{ AWS_SECRET_ACCESS_KEY: 'wrong' }, /^S3 refuses the credentials \(SignatureDoesNotMatch\)/],
])('a start with %j fails with a one-line error', async (overrides, message) => {
  const error = await open(overrides).catch((thrown) => thrown);

  expect(error).toBeInstanceOf(StartupError);
  expect(error.message).toMatch(message);
});

test.each([
  ['hang', 'ETIMEDOUT'],
  [200, 'what answers is not S3'],
  [404, 'what answers is not S3'],
])(
  'a start with an endpoint that is not S3 fails with a one-line error (%s)',
  async (fault, reason) => {
    proxy.decide = () => fault;

    await expect(openByProxy({ idleTimeoutMs: 1500 })).rejects.toThrow(
      `S3 cannot be reached at ${proxy.url} (${reason}); check S3_ENDPOINT.`,
    );
  },
);

test('while the gateway is down calls get a retryable error, and nothing is lost', async () => {
  const server = await startServer({ environment });
  const client = await server.signIn('requester');
  const tus = new TusClient(server.url, client);
  const kept = (await client.upload('kept', 'kept')).body;
  const deleted = (await client.upload('deleted', 'deleted')).body;
  const location = await tus.begin('scan.bin', size, content.subarray(0, 100));

  await ceph.stopGateway();

  const rejections = await Promise.all([
    tus.patch(location, 100, content.subarray(100)),
    client.get(kept.url),
    client.upload('new', 'new'),
  ]);
  const head = await tus.head(location);
  const deletion = await client.delete(`/api/files/${deleted.id}`);
  const filing = await client.fileRequest({ fileIds: [kept.id] });

  await ceph.startGateway();

  expect(rejections).toMatchObject(Array(3).fill({ status: 503, body: { code: 'unavailable' } }));
  expect([head.status, head.headers.get('retry-after')]).toEqual([503, '1']);
  expect([deletion.status, filing.status]).toEqual([204, 201]);

  const second = await startServer({ environment: { ...environment, DATA_DIR: server.dataDir } });
  const elsewhere = new TusClient(second.url, await second.signIn('requester'));

  expect(fileOf(await elsewhere.patch(location, 100, content.subarray(100)))).toMatchObject({
    sha256: createHash('sha256').update(content).digest('hex'),
  });
  expect(await storedKeys(server)).toEqual([kept.id, basename(location)]);
});

test('all parts but the last are equal, and sized from the file’s length', async () => {
  const storage = await openByProxy();
  const sizes = [];

  proxy.decide = ({ url, headers }) => (
    url.includes('partNumber') && sizes.push(headers['content-length']),
    'pass'
  );

  for (const offset of [0, 5 * PART]) {
    await storage.append('a', Readable.from([randomBytes(5 * PART)]), {
      offset,
      size: 20_000 * PART,
    });
  }

  expect(sizes).toEqual(Array(5).fill(String(2 * PART)));
});

test.each([
  ['s3:GetObject', ({ url }) => url.includes('x-id=GetObject')],
  ['kms:Decrypt', ({ url }) => url.includes('partNumber')],
  [
    's3:ListMultipartUploadParts',
    ({ method, url }) => method === 'GET' && url.includes('uploadId'),
  ],
  ['s3:AbortMultipartUpload', ({ method, url }) => method === 'DELETE' && url.includes('uploadId')],
])('the start names a missing permission: %s', async (permission, isDenied) => {
  proxy.decide = (call) => (isDenied(call) ? 'deny' : 'pass');

  await expect(openByProxy()).rejects.toThrow(permission);
});

test('a permission that is withdrawn later ends an upload with a reason, and is no outage', async () => {
  const server = await startServer({ environment: { ...environment, S3_ENDPOINT: proxy.url } });
  const tus = new TusClient(server.url, await server.signIn('requester'));

  proxy.decide = ({ method }) => (method === 'PUT' ? 'deny' : 'pass');

  expect((await tus.post('a.txt', 1, Buffer.from('a'))).body).toMatchObject({
    status: 500,
    code: 'storage_refused',
  });
});
