import { rename } from 'node:fs/promises';

import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();
const environment = { LOG_LEVEL: 'error' };

test('a server is alive but not ready while its storage is unavailable, and then recovers', async () => {
  const server = await start({ environment });
  const stranger = server.client();
  const files = `${server.dataDir}/files`;

  expect((await stranger.get('/api/ready')).status).toBe(200);

  await rename(files, `${files}-unmounted`);

  expect((await stranger.get('/api/ready')).body).toMatchObject({
    status: 503,
    code: 'unavailable',
    params: { database: 'ok', storage: 'failed' },
  });
  expect((await stranger.get('/api/health')).status).toBe(200);

  await rename(`${files}-unmounted`, files);

  expect((await stranger.get('/api/ready')).status).toBe(200);
});

test('a failing database is reported without its error message', async () => {
  const server = await start({ environment });

  await server.context.db.schema.dropTable('siteValues').execute();

  const { body } = await server.client().get('/api/ready');

  expect(body).toMatchObject({ status: 503, params: { database: 'failed', storage: 'ok' } });
  expect(JSON.stringify(body)).not.toMatch(/site_?values/i);
});

test('a check that hangs times out, and concurrent callers share it', async () => {
  const server = await start({ environment });
  const check = jest.spyOn(server.context.storage, 'check').mockReturnValue(new Promise(() => {}));

  const responses = await Promise.all([1, 2, 3].map(() => server.client().get('/api/ready')));

  expect(responses.map(({ body }) => body.params?.storage)).toEqual(['failed', 'failed', 'failed']);
  expect(check).toHaveBeenCalledTimes(1);

  check.mockRestore();

  expect((await server.client().get('/api/ready')).status).toBe(200);
});
