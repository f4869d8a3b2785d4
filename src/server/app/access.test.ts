import { headers } from '@contract/http/headers';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { buildApp } from './buildApp';

const start = serverPerTest();

test('a route that declares no access fails at start-up', async () => {
  const { context, clientDir } = await start();
  const { app } = await buildApp(context, { clientDir });

  expect(() => app.get('/api/forgotten', async () => 'open')).toThrow(
    'GET /api/forgotten must declare who may call it',
  );
});

test('a revoked permission gives 403 at once, and the user stays signed in', async () => {
  const server = await start();
  const approver = await server.signIn('approver');
  const { id } = (await (await server.signIn('requester')).fileRequest()).body;

  await server.context.db.updateTable('users').set({ role: 'requester' }).execute();

  const response = await approver.post(`/api/requests/${id}/decisions`, {
    decision: 'approve',
    version: 1,
  });

  expect(response).toMatchObject({ status: 403, body: { code: 'forbidden' } });
  expect((await approver.get('/api/session')).status).toBe(200);
});

test('a call meant for one user never runs as another', async () => {
  const server = await start();
  const browser = await server.signIn('colleague');
  const as = async (name: string) => ({ [headers.expectedUser]: (await server.user(name)).id });

  expect((await browser.fileRequest({}, await as('requester'))).body).toMatchObject({
    status: 401,
    code: 'not_signed_in',
  });
  expect((await browser.get('/api/requests', await as('colleague'))).body).toMatchObject({
    total: 0,
  });
});

describe('a write from a browser', () => {
  test.each<Record<string, string>>([
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { origin: 'https://evil.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ])('is rejected with %j, sign-in and sign-out too', async (sent) => {
    const requester = await (await start()).signIn('requester');

    const responses = [
      await requester.fileRequest({}, sent),
      await requester.upload('a.txt', 'a', sent),
      await requester.post('/api/session', { identifier: 'admin', password: 'x' }, sent),
      await requester.delete('/api/session', sent),
    ];

    expect(responses).toMatchObject(Array(4).fill({ status: 403, body: { code: 'cross_site' } }));
    expect((await requester.get('/api/requests', sent)).body).toMatchObject({ total: 0 });
  });

  test('is allowed from our own origin or from PUBLIC_URL', async () => {
    const server = await start({ environment: { PUBLIC_URL: 'https://approvals.example.com/' } });
    const requester = await server.signIn('requester');

    const responses = [
      await requester.fileRequest({}, { 'sec-fetch-site': 'same-origin' }),
      await requester.fileRequest({}, { origin: server.url }),
      await requester.fileRequest({}, { origin: 'https://approvals.example.com' }),
    ];

    expect(responses.map(({ status }) => status)).toEqual([201, 201, 201]);
  });
});
