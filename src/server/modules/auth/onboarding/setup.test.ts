import type { Session } from '@contract/auth/session';
import type { TestServer } from '@tests/support/server';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

function setupOf(server: TestServer, values: object = {}) {
  const token = server.setupUrl?.split('/setup#token=')[1];

  return {
    token,
    name: 'Ann',
    email: ' Ann@Example.com',
    password: 'long enough to pass',
    ...values,
  };
}

test('the link creates an admin, who is signed in and can sign in again', async () => {
  const server = await start({ accounts: false });
  const browser = server.client();

  expect((await browser.get('/setup')).body).toContain('"needsSetup":true');
  expect((await browser.post('/api/setup', setupOf(server))).status).toBe(201);

  expect((await browser.get<Session>('/api/session')).body.user).toMatchObject({
    email: 'ann@example.com',
    role: 'admin',
  });
  expect((await browser.get('/')).body).toContain('"needsSetup":false,"hasSampleData":false');
  expect((await server.client().signIn('ann@example.com', 'long enough to pass')).status).toBe(200);
});

test('the link works once, even when it is used twice concurrently', async () => {
  const server = await start({ accounts: false });

  const responses = await Promise.all(
    ['ann@example.com', 'bob@example.com'].map((email) =>
      server.client().post('/api/setup', setupOf(server, { email })),
    ),
  );

  expect(responses.map(({ status }) => status).sort()).toEqual([201, 403]);
});

test('a wrong token or a short password does not use the link up', async () => {
  const server = await start({ accounts: false });
  const setUp = (values?: object) => server.client().post('/api/setup', setupOf(server, values));

  expect((await setUp({ token: 'a guess' })).body.code).toBe('setup_link_invalid');
  expect((await setUp({ password: 'short' })).body.errors).toMatchObject([
    { field: 'password', code: 'too_short', params: { limit: 15 } },
  ]);
  expect((await setUp()).status).toBe(201);
});

test('there is no link once there is a user', async () => {
  expect((await start()).setupUrl).toBeUndefined();
});

test('the link is built from PUBLIC_URL', async () => {
  const server = await start({
    accounts: false,
    environment: { PUBLIC_URL: 'https://approvals.example.com' },
  });

  expect(server.setupUrl).toMatch(/^https:\/\/approvals\.example\.com\/setup#token=[\w-]{43}$/);
});

test('sample data gives the admin pending requests, and no sample user can sign in', async () => {
  const server = await start({ accounts: false });
  const browser = server.client();

  await browser.post('/api/setup', setupOf(server, { sampleData: true }));

  const withPassword = await server.context.db
    .selectFrom('users')
    .select('email')
    .where('passwordHash', 'is not', null)
    .execute();

  const pending = await browser.get<{ total: number }>('/api/requests?view=pending');
  const deciders = await browser.get('/api/people?canDecide=true');

  expect(pending.body.total).toBeGreaterThan(25);
  expect(deciders.body).toMatchObject({ total: 1 });
  expect((await browser.get('/')).body).toContain('"hasSampleData":true');
  expect((await browser.get('/api/users?state=invited')).body).toMatchObject({ total: 0 });
  expect(withPassword).toEqual([{ email: 'ann@example.com' }]);
  expect((await server.client().signIn('approver@sample.invalid', 'anything')).status).toBe(401);
});
