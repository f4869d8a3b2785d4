import { serverPerTest } from '@tests/support/server/serverPerTest';
import { storedKeys } from '@tests/support/server/storedBytes';
import { fileOf, TusClient } from '@tests/support/server/TusClient';

const start = serverPerTest();

test('X-HTTP-Method-Override is honoured for uploads, and nowhere else', async () => {
  const server = await start();
  const client = await server.signIn('requester');
  const tus = new TusClient(server.url, client);
  const location = await tus.begin('a.txt', 4);
  const post = (path, method, headers = {}, body = undefined) =>
    client.send(path, {
      method: 'POST',
      body,
      headers: { 'tus-resumable': '1.0.0', 'x-http-method-override': method, ...headers },
    });

  await post(
    location,
    'PATCH',
    { 'upload-offset': '0', 'content-type': 'application/offset+octet-stream' },
    'ab',
  );
  expect((await post(location, 'HEAD')).headers.get('upload-offset')).toBe('2');
  expect((await post(location, 'DELETE')).status).toBe(204);
  expect((await tus.head(location)).status).toBe(404);

  await post('/api/session', 'DELETE');
  expect((await client.get('/api/session')).status).toBe(200);
});

test('bytes that do not match their checksum are not stored', async () => {
  const server = await start();
  const tus = new TusClient(server.url, await server.signIn('requester'));
  const send = (text) =>
    tus.post('a.txt', 9, Buffer.from(text), { 'countersign-checksum': 'cbf43926' });

  expect((await send('123456780')).body.code).toBe('checksum_mismatch');
  expect(await storedKeys(server)).toEqual([]);
  expect(fileOf(await send('123456789'))).toMatchObject({ size: 9 });
});
