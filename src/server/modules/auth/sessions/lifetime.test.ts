import type { SignedInDevice } from '@contract/auth/account';
import { TEST_PASSWORD, type TestClient } from '@tests/support/server';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const DEVICES = '/api/account/sessions';

const confirm = (client: TestClient, password: string) =>
  client.post('/api/session/confirmation', { password });

test('activity extends a session only up to its absolute limit, unless it is remembered', async () => {
  const server = await start({
    environment: { SESSION_IDLE_SECONDS: '60', SESSION_MAX_SECONDS: '100' },
  });
  const client = await server.signIn('requester');
  const remembered = server.client();

  await remembered.signIn('requester', TEST_PASSWORD, true);
  server.clock.advance(50);
  expect((await client.get('/api/session')).body).toMatchObject({
    expiresInSeconds: 50,
    isFinal: true,
  });

  server.clock.advance(50);
  expect((await client.get('/api/session')).status).toBe(401);
  expect((await remembered.get('/api/session')).status).toBe(200);
});

test('a sign-in counts as confirmation for ten minutes, and then the password is needed', async () => {
  const server = await start();
  const client = await server.signIn('requester');

  server.clock.advance(599);
  expect((await client.delete(DEVICES)).status).toBe(204);
  server.clock.advance(1);
  expect((await confirm(client, 'wrong')).body).toMatchObject({
    status: 403,
    code: 'wrong_password',
  });
  expect((await client.delete(DEVICES)).body).toMatchObject({
    code: 'confirmation_required',
    params: { by: 'password' },
  });

  await confirm(client, TEST_PASSWORD);
  expect((await client.delete(DEVICES)).status).toBe(204);
});

test('wrong confirmations are throttled, and the session stays valid', async () => {
  const client = await (await start()).signIn('requester');

  for (let count = 0; count < 5; count += 1) {
    await confirm(client, 'wrong');
  }

  expect((await confirm(client, TEST_PASSWORD)).status).toBe(429);
  expect((await client.get('/api/session')).status).toBe(200);
});

test('a user with no password is told to sign in again', async () => {
  const server = await start();
  const client = await server.signIn('requester');

  await server.context.db.updateTable('users').set({ passwordHash: null }).execute();
  server.clock.advance(600);

  const { body } = await client.put('/api/account/password', {
    newPassword: 'plum ferry under nine moons',
  });

  expect(body).toMatchObject({ code: 'confirmation_required', params: { by: 'sign-in' } });
});

test('a user sees and ends their own devices, and nobody else does', async () => {
  const server = await start();
  const phone = server.client({
    'user-agent': 'Mozilla/5.0 (Android 14; Mobile; rv:130.0) Gecko/130.0 Firefox/130.0',
  });

  await phone.signIn('requester');

  const [tablet, desktop, colleague] = [
    await server.signIn('requester'),
    await server.signIn('requester'),
    await server.signIn('colleague'),
  ];
  const { items } = (await desktop.get<{ items: SignedInDevice[] }>(DEVICES)).body;
  const listed = items.find(({ browser }) => browser === 'Firefox');

  expect(items).toHaveLength(3);
  expect(listed).toMatchObject({ system: 'Android', address: '127.0.0.1', isCurrent: false });
  expect((await colleague.delete(`${DEVICES}/${listed?.id}`)).status).toBe(404);

  const statuses = () =>
    Promise.all(
      [phone, tablet, desktop, colleague].map(
        async (client) => (await client.get('/api/session')).status,
      ),
    );

  await desktop.delete(`${DEVICES}/${listed?.id}`);
  expect(await statuses()).toEqual([401, 200, 200, 200]);
  await desktop.delete(DEVICES);
  expect(await statuses()).toEqual([401, 401, 200, 200]);
});
