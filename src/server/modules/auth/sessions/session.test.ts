import { type Session, sessionSchema } from '@contract/auth/session';
import { headers } from '@contract/http/headers';
import { TEST_PASSWORD } from '@tests/support/server';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const DAY_SECONDS = 24 * 60 * 60;

describe('signing in', () => {
  test.each(['requester@example.com', ' Requester@Example.com ', 'REQUESTER'])(
    'works as %j',
    async (identifier) => {
      const browser = (await start()).client();

      const { body } = await browser.signIn(identifier);

      expect(body).toEqual(sessionSchema.parse(body));
      expect(body.user.email).toBe('requester@example.com');
      expect((await browser.get('/api/session')).body).toEqual(body);
    },
  );

  test('takes ü typed as two code points, but not a plain u', async () => {
    const server = await start();
    const { email } = await server.addUser({ password: 'gr\u00fcne Wiese im Mai' });

    expect((await server.client().signIn(email, 'gru\u0308ne Wiese im Mai')).status).toBe(200);
    expect((await server.client().signIn(email, 'grune Wiese im Mai')).status).toBe(401);
  });

  test('responds to an unknown account exactly as to a wrong password', async () => {
    const browser = (await start()).client();

    const wrong = await browser.signIn('requester', 'wrong');
    const unknown = await browser.signIn('nobody', 'wrong');

    expect(wrong.body).toMatchObject({ status: 401, code: 'wrong_credentials' });
    expect(unknown.body).toEqual({ ...wrong.body, requestId: expect.any(String) });
    expect(browser.cookies.size).toBe(0);
  });

  test('ends the session that the browser had before', async () => {
    const server = await start();
    const browser = await server.signIn('requester');
    const cookie = browser.cookieHeader;

    await browser.signIn('requester');

    expect((await server.client({ cookie }).get('/api/session')).status).toBe(401);
    expect((await browser.get('/api/session')).status).toBe(200);
  });

  test('leaves neither the token nor the password in the database', async () => {
    const server = await start();
    const [token] = (await server.signIn('requester')).cookies.values();

    const rows = await server.context.db
      .selectFrom('sessions')
      .innerJoin('users', 'users.id', 'userId')
      .selectAll()
      .execute();

    expect(rows[0]?.passwordHash).toMatch(/^\$argon2id\$/);
    expect(JSON.stringify(rows)).not.toContain(token);
  });
});

describe('the cookie', () => {
  test('is HttpOnly and goes when the browser closes', async () => {
    const response = await (await start()).client().signIn('requester');

    expect(response.headers.get('set-cookie')).toMatch(
      /^countersign_session=[\w-]{43}; Path=\/; HttpOnly; SameSite=Lax$/,
    );
  });

  test('is Secure and bound to the host when PUBLIC_URL is https', async () => {
    const server = await start({ environment: { PUBLIC_URL: 'https://approvals.example.com' } });

    const response = await server.client().signIn('requester');

    expect(response.headers.get('set-cookie')).toMatch(/^__Host-.*; Secure/);
  });
});

describe('a session', () => {
  test('ends after the idle limit', async () => {
    const server = await start({ environment: { SESSION_IDLE_SECONDS: '60' } });
    const browser = await server.signIn('requester');

    server.clock.advance(60);

    expect((await browser.get('/api/requests')).body).toMatchObject({
      status: 401,
      code: 'not_signed_in',
    });
  });

  test('is kept alive by activity', async () => {
    const server = await start();
    const browser = await server.signIn('requester');

    server.clock.advance(3000);
    await browser.get('/api/requests');
    server.clock.advance(3000);

    expect((await browser.get<Session>('/api/session')).body.expiresInSeconds).toBe(3600);
  });

  test('is not kept alive by background calls', async () => {
    const server = await start();
    const browser = await server.signIn('requester');

    server.clock.advance(3000);

    const { body } = await browser.get<Session>('/api/session', { [headers.background]: '1' });

    server.clock.advance(600);

    expect(body.expiresInSeconds).toBe(600);
    expect((await browser.get('/api/session')).status).toBe(401);
  });

  test('lasts 30 days with "Remember me"', async () => {
    const server = await start();
    const browser = server.client();

    const response = await browser.signIn('requester', TEST_PASSWORD, true);

    expect(response.headers.get('set-cookie')).toContain(`Max-Age=${30 * DAY_SECONDS}`);

    server.clock.advance(29 * DAY_SECONDS);
    expect((await browser.get('/api/session')).status).toBe(200);

    server.clock.advance(DAY_SECONDS);
    expect((await browser.get('/api/session')).status).toBe(401);
  });
});

describe('signing out', () => {
  test('ends this session on the server, and no other', async () => {
    const server = await start();
    const [laptop, phone] = [await server.signIn('requester'), await server.signIn('requester')];
    const cookie = laptop.cookieHeader;

    expect((await laptop.delete('/api/session')).status).toBe(204);

    expect(laptop.cookies.size).toBe(0);
    expect((await server.client({ cookie }).get('/api/session')).status).toBe(401);
    expect((await phone.get('/api/session')).status).toBe(200);
  });

  test('succeeds when nobody is signed in', async () => {
    const browser = (await start()).client({ 'content-type': 'application/json' });

    expect((await browser.delete('/api/session')).status).toBe(204);
  });

  test('that arrives late leaves the next user signed in', async () => {
    const server = await start();
    const browser = await server.signIn('colleague');
    const { id } = await server.user('requester');

    expect((await browser.delete('/api/session', { [headers.expectedUser]: id })).status).toBe(204);
    expect((await browser.get('/api/session')).status).toBe(200);
  });
});
