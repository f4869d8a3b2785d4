import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';

import { Upload } from 'tus-js-client';

import { serverPerTest } from '@tests/support/server/serverPerTest';
import { storedKeys } from '@tests/support/server/storedBytes';
import { fileOf, TusClient } from '@tests/support/server/TusClient';

const startServer = serverPerTest();

const content = randomBytes(300_000);
const sha256 = createHash('sha256').update(content).digest('hex');
const [first, rest] = [content.subarray(0, 100_000), content.subarray(100_000)];

async function start(environment = {}) {
  const server = await startServer({ environment });
  const client = await server.signIn('requester');

  return {
    server,
    client,
    tus: new TusClient(server.url, client),
    library: async () => (await client.get('/api/files')).body.items,
    storedKeys: () => storedKeys(server),
  };
}

test('a small file takes one round trip, and every later HEAD returns the file', async () => {
  const { tus, client } = await start();

  const response = await tus.post('scan.bin', content.length, content);
  const file = fileOf(response);

  expect(response.status).toBe(201);
  expect(response.headers.get('location')).toBe(`/api/uploads/${file.id}`);
  expect(file).toMatchObject({ name: 'scan.bin', size: content.length, sha256 });
  expect((await client.get(file.url)).bytes.equals(content)).toBe(true);
  expect(fileOf(await tus.head(response.headers.get('location')))).toEqual(file);
});

test('chunks become a file only after the last one, and are not read a second time', async () => {
  const { server, tus, library } = await start();
  const read = jest.spyOn(server.context.storage, 'read');
  const location = await tus.begin('scan.bin', content.length);

  const halfway = await tus.patch(location, 0, first);

  expect([halfway.status, halfway.headers.get('upload-offset')]).toEqual([204, '100000']);
  expect([fileOf(halfway), await library()]).toEqual([undefined, []]);
  expect(fileOf(await tus.patch(location, first.length, rest))).toMatchObject({ sha256 });
  expect(read.mock.calls).toEqual([[expect.any(String), { start: 0, end: 65_535 }]]);
});

test.each([undefined, Buffer.alloc(0)])('an empty file is done at once (body %p)', async (body) => {
  const { tus, client } = await start();

  const file = fileOf(await tus.post('empty.txt', 0, body));

  expect(file.size).toBe(0);
  expect(await client.get(file.url)).toMatchObject({ status: 200, body: '' });
});

test.each([
  ['Größe 報告 😀.pdf', 'Größe 報告 😀.pdf'],
  ['5" disk; 100%.txt', '5" disk; 100%.txt'],
  ['../../outside.txt', 'outside.txt'],
])('%s is listed as %s, and stored under its id', async (sent, name) => {
  const { tus, library, storedKeys } = await start();

  const file = fileOf(await tus.post(sent, 9, Buffer.from('%PDF-1.7\n')));

  expect(await library()).toMatchObject([{ name, type: 'application/pdf' }]);
  expect([file.name, await storedKeys()]).toEqual([name, [file.id]]);
});

test('OPTIONS lists the extensions and the limit, and allows no cross-origin access', async () => {
  const { client } = await start({ MAX_UPLOAD_BYTES: '1000' });

  const { headers } = await client.send('/api/uploads', { method: 'OPTIONS' });

  expect(Object.fromEntries(headers)).toMatchObject({
    'tus-version': '1.0.0',
    'tus-extension': 'creation,creation-with-upload,termination,expiration',
    'tus-max-size': '1000',
  });
  expect(headers.has('access-control-allow-origin')).toBe(false);
});

test('an upload does not exist for anyone but its owner', async () => {
  const { server, tus } = await start();
  const admin = new TusClient(server.url, await server.signIn('admin'));
  const location = await tus.begin('scan.bin', content.length, first);

  expect((await admin.head(location)).status).toBe(404);
  expect((await admin.patch(location, first.length, rest)).body.code).toBe('not_found');
  expect((await admin.delete(location)).body.code).toBe('not_found');
  expect(await tus.offset(location)).toBe(first.length);
});

test.each([
  [{ cookie: '' }, 401, 'not_signed_in'],
  [{ 'countersign-user': 'someone-else' }, 401, 'not_signed_in'],
  [{ 'sec-fetch-site': 'cross-site' }, 403, 'cross_site'],
  [{ 'tus-resumable': '0.2.2' }, 412, 'unsupported_tus_version'],
  [{ 'content-type': 'application/json' }, 415, 'unsupported_media_type'],
  [{ 'upload-length': '-1' }, 400, 'invalid_input'],
  [{ 'upload-length': '5' }, 400, 'malformed_request'],
  [{ 'upload-length': '9'.repeat(30) }, 413, 'too_large'],
  [{ 'upload-metadata': 'filename not base64' }, 400, 'invalid_input'],
  [{ 'upload-metadata': `filename ${btoa('line\nbreak')}` }, 400, 'invalid_input'],
])('a creation with %j is a %i problem, and stores nothing', async (headers, status, code) => {
  const { server, tus, storedKeys } = await start();

  const response = await tus.post('scan.bin', content.length, content, headers);

  expect(response).toMatchObject({ status, body: { status, code } });
  expect(response.headers.get('tus-resumable')).toBe('1.0.0');
  expect(await storedKeys()).toEqual([]);
  expect(await server.context.db.selectFrom('uploads').selectAll().execute()).toEqual([]);
});

test('a chunk at the wrong offset, or past the end, changes nothing', async () => {
  const { tus } = await start();
  const location = await tus.begin('scan.bin', content.length, first);

  expect((await tus.patch(location, 0, first)).body.code).toBe('upload_offset_mismatch');
  expect((await tus.patch(location, first.length, content)).body.code).toBe('malformed_request');
  expect(fileOf(await tus.patch(location, first.length, rest))).toMatchObject({ sha256 });
});

test('a body of undeclared length cannot outgrow its upload', async () => {
  const { tus, library } = await start();
  const location = await tus.begin('scan.bin', 10);
  const call = tus.open('PATCH', location, { 'upload-offset': '0' });

  call.write(first);

  expect((await once(call, 'response'))[0].statusCode).toBe(400);
  expect([await tus.offset(location), await library()]).toEqual([0, []]);
});

test('the size limit is exact to the byte, and checked at creation', async () => {
  const { tus } = await start({ MAX_UPLOAD_BYTES: '1000' });

  expect((await tus.post('over', 1001)).body).toMatchObject({
    code: 'too_large',
    params: { maxBytes: 1000 },
  });
  expect((await tus.post('just right', 1000)).status).toBe(201);
});

test.each([
  [401, { cookie: '', 'upload-length': '30000000' }],
  [413, { 'upload-length': '9000000000' }],
  [409, { 'upload-offset': '7' }],
])('a sender that reads nothing until all is sent still gets its %i', async (status, headers) => {
  const { tus } = await start();
  const call =
    'upload-offset' in headers
      ? tus.open('PATCH', await tus.begin('scan.bin', 40_000_000), headers)
      : tus.open('POST', '/api/uploads', headers);

  call.end(Buffer.alloc(30_000_000));

  const [[response]] = await Promise.all([once(call, 'response'), once(call, 'finish')]);

  expect(response.statusCode).toBe(status);
});

test('terminating a finished upload leaves its file in the library', async () => {
  const { tus, client, library } = await start();
  const location = await tus.begin('scan.bin', content.length, content);

  expect((await tus.delete(location)).status).toBe(204);
  expect((await client.get((await library())[0].url)).bytes.equals(content)).toBe(true);
});

test('deleting a file ends its upload too', async () => {
  const { tus, client } = await start();
  const file = fileOf(await tus.post('scan.bin', content.length, content));

  await client.delete(`/api/files/${file.id}`);

  expect((await tus.head(`/api/uploads/${file.id}`)).status).toBe(404);
});

describe('a creation that is repeated with its Idempotency-Key', () => {
  const key = { 'idempotency-key': 'once' };

  test('gets the current offset, and then the file, whatever its body', async () => {
    const { tus, library } = await start();
    const location = (await tus.post('a', content.length, first, key)).headers.get('location');

    const repeat = await tus.post('a', content.length, content, key);

    expect([repeat.status, repeat.headers.get('location')]).toEqual([201, location]);
    expect(repeat.headers.get('upload-offset')).toBe('100000');

    await tus.patch(location, first.length, rest);

    expect(fileOf(await tus.post('a', content.length, first, key))).toMatchObject({ sha256 });
    expect(await library()).toHaveLength(1);
  });

  test('makes one file, even when the calls overlap', async () => {
    const { tus, library } = await start();

    const responses = await Promise.all(
      [1, 2, 3].map(() => tus.post('a', 1, Buffer.from('x'), key)),
    );

    expect(responses.map(({ status }) => status)).toEqual([201, 201, 201]);
    expect(await library()).toMatchObject([{ size: 1 }]);
  });

  test('is rejected if it is for another file', async () => {
    const { tus } = await start();

    await tus.post('a', 10, undefined, key);

    expect((await tus.post('b', 10, undefined, key)).body.code).toBe('idempotency_key_reused');
  });
});

describe('the stock tus-js-client', () => {
  function run({ server, client }, options, stopAfterOneChunk = false) {
    return new Promise((resolve, reject) => {
      const upload = new Upload(content, {
        endpoint: `${server.url}/api/uploads/`,
        headers: { cookie: client.cookieHeader },
        metadata: { filename: 'Größe 報告 😀.pdf', filetype: 'text/html' },
        retryDelays: null,
        onError: reject,
        onSuccess: () => resolve(upload),
        onChunkComplete: () => stopAfterOneChunk && upload.abort().then(() => resolve(upload)),
        ...options,
      });

      upload.start();
    });
  }

  test.each([{}, { uploadDataDuringCreation: true, chunkSize: 70_000 }])(
    'uploads a file, with %j',
    async (options) => {
      const fixture = await start();

      await run(fixture, options);

      expect(await fixture.library()).toMatchObject([{ name: 'Größe 報告 😀.pdf', sha256 }]);
    },
  );

  test('resumes from where it stopped', async () => {
    const fixture = await start();
    const { url } = await run(fixture, { chunkSize: first.length }, true);
    const offsets = [];

    await run(fixture, {
      uploadUrl: url,
      onBeforeRequest: (request) => void offsets.push(request.getHeader('Upload-Offset')),
    });

    expect(offsets.filter(Boolean)).toEqual(['100000']);
    expect(await fixture.library()).toMatchObject([{ sha256 }]);
  });

  test('terminates an upload, which frees its bytes', async () => {
    const fixture = await start();
    const upload = await run(fixture, { chunkSize: first.length }, true);

    await upload.abort(true);

    expect((await fixture.tus.head(new URL(upload.url).pathname)).status).toBe(404);
    expect(await fixture.storedKeys()).toEqual([]);
  });
});
