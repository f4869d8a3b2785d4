import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

test('a long list is compressed for a caller that accepts it, and a short one never', async () => {
  const client = await (await start()).signIn('requester');
  const list = (encoding) => client.get('/api/requests', { 'accept-encoding': encoding });

  expect((await list('gzip')).headers.has('content-encoding')).toBe(false);

  for (let count = 0; count < 10; count++) {
    await client.fileRequest();
  }

  const [zipped, plain] = [await list('br, gzip'), await list('identity')];

  expect(zipped.headers.get('content-encoding')).toBe('gzip');
  expect(zipped.headers.get('vary')).toBe('accept-encoding');
  expect(plain.headers.has('content-encoding')).toBe(false);
  expect(zipped.body.items).toHaveLength(10);
  expect(zipped.body).toEqual(plain.body);
});
