import { startFakeProvider } from '@mocks/providers/fakeProvider';
import { enrol } from '@tests/support/server/authenticator';
import {
  begin,
  finish,
  providerFixturePerTest,
  visit,
} from '@tests/support/server/providerFixture';

const start = providerFixturePerTest();

describe.each(['openId', 'oauth'] as const)('through %s', (kind) => {
  test('a new user gets an account, and is later matched by subject even if their address changes', async () => {
    const { [kind]: provider, server, admin, people, signIn } = await start();
    const client = server.client();
    const { user } = await signIn(provider, 'newcomer', client);

    expect(user).toMatchObject({ email: 'newcomer@example.com', role: 'requester' });
    expect((await client.get('/api/session')).body).toMatchObject({ user });
    expect((await admin.get('/api/users?state=active&q=newcomer')).body).toMatchObject({
      items: [{ name: 'Sample Newcomer', state: 'active' }],
    });

    people.newcomer = { name: 'Renamed', email: 'admin@example.com', email_verified: true };

    expect((await signIn(provider, 'newcomer')).user).toEqual(user);
  });

  test('a callback works once, only in the same browser, with its own state, and before it expires', async () => {
    const { [kind]: provider, server, openId, oauth } = await start();
    const { id } = provider;
    const [client, other] = [server.client(), server.client()];
    const query = await visit(await begin(client, id), 'requester');
    const withState = (state: string) => query.replace(/state=[^&]+/, `state=${state}`);
    const invalid = { code: 'provider_flow_invalid' };

    await begin(other, id);

    expect(await finish(other, id, query)).toMatchObject(invalid);
    expect(await finish(client, id, withState('wrong'))).toMatchObject(invalid);
    expect(await finish(client, (kind === 'oauth' ? openId : oauth).id, query)).toMatchObject(
      invalid,
    );
    expect(await finish(client, id, query)).toMatchObject({ user: { username: 'requester' } });
    expect(await finish(client, id, query)).toMatchObject(invalid);

    const freshState = new URL(await begin(client, id)).searchParams.get('state') ?? '';

    expect((await finish(client, id, withState(freshState))).code).toBe('provider_refused');

    const late = await visit(await begin(client, id), 'requester');

    server.clock.advance(30 * 60);

    expect(await finish(client, id, late)).toMatchObject(invalid);
  });

  test('two sign-ins in one browser both succeed, and a third may be cancelled', async () => {
    const { [kind]: provider, server, signIn } = await start();
    const client = server.client();

    for (const url of [await begin(client, provider.id), await begin(client, provider.id)]) {
      const { user } = await finish(client, provider.id, await visit(url, 'approver'));

      expect(user?.username).toBe('approver');
    }

    expect((await signIn(provider, 'cancel', client)).code).toBe('provider_cancelled');
  });
});

test('behind a proxy, the callback and the cookie follow PUBLIC_URL', async () => {
  const PUBLIC_URL = 'https://console.example';
  const { server, openId, signIn } = await start({ PUBLIC_URL });
  const client = server.client();
  const { searchParams } = new URL(await begin(client, openId.id));

  expect(searchParams.get('redirect_uri')).toBe('https://console.example/connect/sample-openid');
  expect([...client.cookies.keys()]).toEqual(['__Host-countersign_browser']);
  expect((await signIn(openId, 'admin', client)).user?.role).toBe('admin');
});

test('a callback with another issuer is rejected', async () => {
  const { server, openId } = await start();
  const client = server.client();
  const query = new URLSearchParams(await visit(await begin(client, openId.id), 'admin'));

  query.set('iss', 'https://other.example');

  expect((await finish(client, openId.id, `${query}`)).code).toBe('provider_refused');
});

test('a provider outage is reported, both at the start and in the callback', async () => {
  const { server, openId, close } = await start();
  const client = server.client();
  const query = await visit(await begin(client, openId.id), 'admin');

  await close();

  const { body } = await client.post(`/api/providers/${openId.id}/flows`, {});

  expect(body.code).toBe('provider_unreachable');
  expect((await finish(client, openId.id, query)).code).toBe('provider_unreachable');
});

test('a stalled provider times out', async () => {
  const { server, openId, change } = await start();
  const deadline = new AbortController();
  const stalling = await startFakeProvider(async () => (_request, response) => {
    response.write('{', () => deadline.abort());
  });

  await change(openId, { issuer: stalling.url });
  jest.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(deadline.signal);

  const { body } = await server.client().post(`/api/providers/${openId.id}/flows`, {});

  await stalling.close();

  expect(body.code).toBe('provider_unreachable');
});

test('a second factor is still required, and a deactivated user cannot sign in', async () => {
  const { server, admin, oauth, signIn } = await start();
  const { recoveryCodes } = await enrol(await server.signIn('approver'), server.clock.now());
  const client = server.client();

  expect((await signIn(oauth, 'approver', client)).code).toBe('second_factor_required');
  expect((await client.get('/api/session')).status).toBe(401);

  await client.post('/api/session/second-factor', { code: recoveryCodes[0] });

  expect((await client.get('/api/session')).status).toBe(200);

  await admin.post(`/api/users/${(await server.user('approver')).id}/deactivation`, {});

  expect((await signIn(oauth, 'approver')).code).toBe('provider_not_admitted');
});

test('an address links to an existing account only if it is verified and the provider is trusted', async () => {
  const { oauth, people, change, signIn } = await start();

  people.silent = { name: 'Silent', email: 'admin@example.com' };
  people.unverified = { ...people.silent, email_verified: false };
  people.nameless = { name: 'No address' };

  expect((await signIn(oauth, 'silent')).code).toBe('provider_address_unverified');
  expect((await signIn(oauth, 'nameless')).code).toBe('provider_address_missing');

  await change(oauth, { isTrusted: false });
  expect((await signIn(oauth, 'admin')).code).toBe('identity_not_linked');

  await change(oauth, { assumesVerified: true });
  expect((await signIn(oauth, 'unverified')).code).toBe('provider_address_unverified');
  expect((await signIn(oauth, 'silent')).user?.username).toBe('admin');
});

test('domains and groups decide who may sign in, and with which role', async () => {
  const { openId, people, change, signIn } = await start();
  const inFinance = { name: 'Sample', email_verified: true, groups: ['staff', 'finance'] };

  people.inside = { ...inFinance, email: 'Inside@Example.com' };
  people.outside = { ...inFinance, email: 'outside@notexample.com' };

  await change(openId, {
    allowedDomains: ['example.com'],
    newcomerRole: null,
    groupRoles: [
      { group: 'finance', role: 'approver' },
      { group: 'staff', role: 'requester' },
    ],
  });

  expect((await signIn(openId, 'inside')).user?.role).toBe('approver');
  expect((await signIn(openId, 'outside')).code).toBe('provider_not_admitted');
  expect((await signIn(openId, 'newcomer')).code).toBe('provider_not_admitted');
});
