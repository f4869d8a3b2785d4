import type { Session } from '@contract/auth/session';
import type { UserLink } from '@contract/users/users';
import { FakeStrapi } from '@mocks/strapi/FakeStrapi';
import type { StrapiUserValues } from '@mocks/strapi/StrapiControl';
import { resetPassword } from '@server/app/commands/resetPassword';
import { enrol } from '@tests/support/server/authenticator';
import { addPasskey, signInWithPasskey } from '@tests/support/server/passkeyFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { TestClient } from '@tests/support/server/TestClient';

import { defaultPolicy, writeSignInPolicy } from '../signInPolicy/signInPolicy';

const startServer = serverPerTest();
const ANN = { email: 'ann@example.com', username: 'ann' };

let strapi: FakeStrapi;

beforeEach(async () => {
  strapi = await new FakeStrapi().start();
});

afterEach(() => strapi.stop());

async function jwtOf(user: StrapiUserValues) {
  await strapi.saveUser({ username: 'someone', ...user, password: 'sample' });

  const credentials = { identifier: user.email, password: 'sample' };

  return (await new TestClient(strapi.url).post<{ jwt: string }>('/api/auth/local', credentials))
    .body.jwt;
}

async function start(settings = {}, accounts = true) {
  const environment = { STRAPI_URL: `${strapi.url}/`, ...settings };
  const server = await startServer({ environment, accounts });

  async function signIn(user: StrapiUserValues, remember = false) {
    const client = server.client();
    const { body } = await client.post<Session & { code?: string }>('/api/strapi/session', {
      jwt: await jwtOf(user),
      remember,
    });

    return { client, ...body };
  }

  async function claim(user: StrapiUserValues, kind: string, link = '') {
    const token = /#token=(\S+)/.exec(link)?.[1];

    return server.client().post('/api/strapi/claim', { jwt: await jwtOf(user), kind, token });
  }

  async function addToken(client: TestClient) {
    const { body } = await client.post<{ token: string }>('/api/account/tokens', {
      name: 'Script',
      expiresInDays: 30,
    });

    return server.client({ authorization: `Bearer ${body.token}` });
  }

  return { server, signIn, claim, addToken };
}

async function statusOf(client: TestClient) {
  return (await client.get('/api/requests')).status;
}

test('even a remembered, active session expires with the JWT, which is stored encrypted', async () => {
  const { server, signIn } = await start();
  const { client, user } = await signIn(ANN, true);
  const grants = await server.context.db.selectFrom('strapiGrants').selectAll().execute();
  const { endsAt } = await server.context.db
    .selectFrom('sessions')
    .selectAll()
    .executeTakeFirstOrThrow();

  expect(user).toMatchObject({ email: ANN.email, name: 'ann', role: 'requester' });
  expect(grants[0]?.sealedJwt).not.toContain('.');
  expect(endsAt).toBeLessThanOrEqual(grants[0]?.expiresAt ?? 0);

  server.clock.advance(7000);
  expect(await statusOf(client)).toBe(200);
  server.clock.advance(300);
  expect(await statusOf(client)).toBe(401);
});

test('a JWT that Strapi does not know, and a Strapi that is down, sign nobody in', async () => {
  const { server } = await start();
  const handOver = async (jwt: string) =>
    (await server.client().post('/api/strapi/session', { jwt })).body.code;
  const jwt = await jwtOf(ANN);

  expect(await handOver(`${jwt}x`)).toBe('strapi_refused');
  expect(await handOver('no\njwt')).toBe('invalid_input');
  await strapi.stop();
  expect(await handOver(jwt)).toBe('strapi_unreachable');
});

test('a blocked user loses sessions and API tokens within a minute', async () => {
  const { server, signIn, addToken } = await start();
  const { client } = await signIn(ANN);
  const script = await addToken(client);

  expect(await statusOf(script)).toBe(200);
  await strapi.saveUser({ ...ANN, blocked: true });
  server.clock.advance(60);

  expect(await statusOf(script)).toBe(401);
  expect(await statusOf(client)).toBe(401);
});

test('an outage of Strapi signs nobody out', async () => {
  const { server, signIn } = await start();
  const { client } = await signIn(ANN);

  await strapi.stop();
  server.clock.advance(60);

  expect(await statusOf(client)).toBe(200);
});

test('promotions and demotions in Strapi change the role', async () => {
  const { server, signIn } = await start({ STRAPI_ROLES: 'manager=approver' });
  const { client, user } = await signIn({ ...ANN, role: 'manager' });

  expect(user.role).toBe('approver');
  await strapi.saveUser({ ...ANN, role: 'authenticated' });
  server.clock.advance(60);

  expect((await client.get<Session>('/api/session')).body.user.role).toBe('requester');
});

test('an address links to an existing account only if Strapi is known to confirm addresses', async () => {
  const admin = { email: 'admin@example.com' };
  const untrusting = await start();
  const trusting = await start({ STRAPI_CONFIRMS_EMAIL: 'true' });

  expect((await trusting.signIn({ ...admin, confirmed: false })).code).toBe('strapi_unconfirmed');
  expect((await untrusting.signIn({ ...admin, confirmed: true })).code).toBe('strapi_not_linked');
  expect((await trusting.signIn(admin)).user).toEqual(await trusting.server.user('admin'));
});

test('only a confirmed user with the setup link becomes the first admin', async () => {
  const { server, signIn, claim } = await start({ STRAPI_ROLES: 'manager=approver' }, false);
  const errorCode = async (confirmed: boolean, link?: string) =>
    (await claim({ ...ANN, role: 'manager', confirmed }, 'setup', link)).body.code;

  expect((await signIn(ANN)).code).toBe('setup_pending');
  expect(await errorCode(false, server.setupUrl)).toBe('strapi_unconfirmed');
  expect(await errorCode(true, '#token=wrong')).toBe('setup_link_invalid');
  expect(await errorCode(true, server.setupUrl)).toBeUndefined();
  expect(await errorCode(true, server.setupUrl)).toBe('setup_link_invalid');
  expect((await signIn(ANN)).user.role).toBe('admin');
});

test('the command’s link connects an admin, whose invitation gives its role to a Strapi user', async () => {
  const { server, signIn, claim } = await start();
  const bob = { email: 'bob@example.com' };
  const printed = await resetPassword(server.context.settings, {
    email: 'admin@example.com',
    clearsSecondFactor: false,
  });

  expect(printed).toContain('connect a Strapi user to admin@example.com');
  await claim(ANN, 'passwordReset', printed);

  const admin = await signIn(ANN);
  const invitee = { ...bob, name: 'Bob', role: 'approver' };
  const { link } = (await admin.client.post<UserLink>('/api/users', invitee)).body;

  expect(admin.user).toMatchObject({ username: 'admin', email: ANN.email, role: 'admin' });
  expect((await claim(ANN, 'invitation', link)).body.code).toBe('identity_taken');
  await claim(bob, 'invitation', link);
  expect((await signIn(bob)).user).toMatchObject(invitee);
});

test('a Strapi user counts as joined, and as the last admin despite leftover local passwords', async () => {
  const { server, signIn } = await start({ STRAPI_ROLES: 'manager=admin' });
  const { client, user } = await signIn({ ...ANN, role: 'manager' });

  expect((await client.get('/api/users?q=ann')).body.items).toMatchObject([{ state: 'active' }]);
  await strapi.saveUser({ ...ANN, role: 'authenticated' });
  server.clock.advance(60);

  expect((await client.get<Session>('/api/session')).body.user).toEqual(user);
  expect(user.role).toBe('admin');
});

test('allowed domains restrict new users, and a second factor is still required', async () => {
  const { server, signIn } = await start();
  const { client } = await signIn(ANN);

  await writeSignInPolicy(server.context.db, { ...defaultPolicy, allowedDomains: ['example.com'] });
  await enrol(client, server.context.now());

  expect((await signIn({ email: 'bob@example.org' })).code).toBe('provider_not_admitted');
  expect((await signIn(ANN)).code).toBe('second_factor_required');
});

test('built-in passwords are no way around Strapi, and confirming takes a new sign-in', async () => {
  const { server, signIn } = await start({ STRAPI_CONFIRMS_EMAIL: 'true' });
  const { client } = await signIn({ email: 'admin@example.com' });

  expect((await server.client().signIn('admin')).body).toMatchObject({ code: 'kept_by_strapi' });
  expect((await client.put('/api/account/password', {})).body.code).toBe('kept_by_strapi');

  expect((await client.post('/api/providers/any/flows')).body.code).toBe('kept_by_strapi');

  server.clock.advance(600);
  expect((await client.delete('/api/account/sessions')).body.params).toEqual({ by: 'sign-in' });
});

test('a changed password ends other sessions, and a reset ends all of them and the tokens', async () => {
  const { signIn, addToken } = await start();
  const { client: other } = await signIn(ANN);
  const { client: own } = await signIn(ANN);
  const clients = [own, other, await addToken(own)];

  async function statusesAfter(after: string) {
    await own.post('/api/strapi/sign-out', { jwt: await jwtOf(ANN), after });

    return Promise.all(clients.map(statusOf));
  }

  expect(await statusesAfter('change')).toEqual([200, 401, 200]);
  expect(await statusesAfter('reset')).toEqual([401, 401, 401]);
});

test('a passkey is no way around Strapi, but serves as the second factor after it', async () => {
  const server = await startServer({ environment: { STRAPI_URL: strapi.url } });
  const jwt = await jwtOf(ANN);
  const [first, second] = [server.client(), server.client()];

  await first.post('/api/strapi/session', { jwt });

  const { authenticator } = await addPasskey(first);

  await writeSignInPolicy(server.context.db, { ...defaultPolicy, requireSecondFactor: true });

  expect((await signInWithPasskey(second, authenticator)).body.code).toBe('kept_by_strapi');
  expect((await second.post('/api/strapi/session', { jwt })).body.code).toBe(
    'second_factor_required',
  );
  expect((await signInWithPasskey(second, authenticator)).body.user.email).toBe(ANN.email);
});
