import { serverPerTest } from '@tests/support/server/serverPerTest';

const startServer = serverPerTest();

const DIGITS = '0123456789';

async function start() {
  const requester = await (await startServer()).signIn('requester');
  const { url, sha256 } = (await requester.upload('digits.txt', DIGITS)).body;

  return { etag: `"${sha256}"`, get: (headers) => requester.get(url, headers) };
}

test('a range returns its bytes, and an unsupported one returns the whole file', async () => {
  const { get } = await start();

  for (const [range, ...expected] of [
    ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
    ['bytes=0-0', 206, '0', 'bytes 0-0/10'],
    ['bytes=7-', 206, '789', 'bytes 7-9/10'],
    ['bytes=-2', 206, '89', 'bytes 8-9/10'],
    ['bytes=8-99', 206, '89', 'bytes 8-9/10'],
    ['bytes=-99', 200, DIGITS, null],
    ['bytes=0-1,5-6', 200, DIGITS, null],
    ['bytes=many', 200, DIGITS, null],
    ['lines=1-2', 200, DIGITS, null],
  ]) {
    const { status, body, headers } = await get({ range });

    expect([range, status, body, headers.get('content-range')]).toEqual([range, ...expected]);
  }
});

test('a range past the end is a 416 that tells the size', async () => {
  const { status, body, headers } = await (await start()).get({ range: 'bytes=10-' });

  expect([status, body.code]).toEqual([416, 'range_not_satisfiable']);
  expect(headers.get('content-range')).toBe('bytes */10');
});

test('the checksum is the ETag, which If-Range and If-None-Match are checked against', async () => {
  const { get, etag } = await start();

  expect(Object.fromEntries((await get()).headers)).toMatchObject({
    etag,
    'accept-ranges': 'bytes',
  });
  expect((await get({ range: 'bytes=8-', 'if-range': etag })).body).toBe('89');
  expect((await get({ range: 'bytes=8-', 'if-range': '"other"' })).body).toBe(DIGITS);
  expect((await get({ 'if-none-match': `"other", ${etag}` })).status).toBe(304);
  expect((await get({ 'if-none-match': '"other"' })).status).toBe(200);
});
