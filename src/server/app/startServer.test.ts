import { join } from 'node:path';

import { serverPerTest } from '@tests/support/server/serverPerTest';

import { openContext } from './openContext';
import { startServer } from './startServer';

const start = serverPerTest();

test('health and the OpenAPI document need no sign-in', async () => {
  const stranger = (await start()).client();

  const { body } = await stranger.get<{ paths: object }>('/api/openapi.json');

  expect((await stranger.get('/api/health')).status).toBe(200);
  expect(body.paths).toMatchObject({
    '/api/requests': {
      post: {
        requestBody: {
          content: { 'application/json': { schema: { required: ['type', 'title'] } } },
        },
      },
    },
    '/api/upload/file': { post: { requestBody: { content: { 'multipart/form-data': {} } } } },
  });
});

test('a second start on a taken port says so, and leaves the first one’s setup link working', async () => {
  const first = await start({ accounts: false });
  const port = Number(new URL(first.url).port);
  const context = await openContext({ ...first.context.settings, port });

  await expect(startServer(context, { clientDir: first.clientDir })).rejects.toThrow(
    `Port ${port} is taken`,
  );

  const token = first.setupUrl?.split('token=')[1];
  const admin = { token, name: 'Ann', email: 'ann@example.com', password: 'long enough to pass' };

  expect((await first.client().post('/api/setup', admin)).status).toBe(201);
});

test('a data folder that cannot be created is named in the error', async () => {
  const { context, clientDir } = await start();
  const dataDir = join(clientDir, 'index.html', 'data');

  await expect(openContext({ ...context.settings, dataDir })).rejects.toThrow(
    `DATA_DIR ${dataDir} cannot be used`,
  );
});

test('sessions and requests survive a restart', async () => {
  const first = await start();
  const requester = await first.signIn('requester');
  const filed = await requester.fileRequest();

  const second = await start({ environment: { DATA_DIR: first.dataDir } });
  const response = await second
    .client({ cookie: requester.cookieHeader })
    .get(`/api/requests/${filed.body.id}`);

  expect(response.body).toEqual(filed.body);
});
