import type { ProviderTestResult } from '@contract/auth/providers';
import type { Role } from '@contract/users/roles';
import { CLIENT_SECRET } from '@mocks/providers/fakeProvider';
import { providerFixturePerTest } from '@tests/support/server/providerFixture';

const start = providerFixturePerTest();

test('the secret is never shown or stored in plain text, and is kept unless the provider’s URL changes', async () => {
  const { server, admin, oauth, change, signIn } = await start();

  const seen = [
    await change(oauth, {}),
    (await admin.get('/api/providers')).body,
    (await admin.get('/api/audit')).body,
    await server.context.db.selectFrom('providers').selectAll().execute(),
  ];
  const moved = { tokenUrl: `${oauth.tokenUrl}2`, clientSecret: '' };

  expect(JSON.stringify(seen)).not.toContain(CLIENT_SECRET);
  expect((await change(oauth, moved)).errors).toMatchObject([{ field: 'clientSecret' }]);

  await change(oauth, { clientSecret: '' });

  expect((await signIn(oauth, 'requester')).user?.username).toBe('requester');
  expect((await change(oauth, moved)).code).toBe('provider_in_use');
});

test('invalid settings are reported by field', async () => {
  const { admin, openId } = await start();

  for (const [settings, field, code] of [
    [{ issuer: 'http://provider.example' }, 'issuer', 'invalid_url'],
    [{ issuer: '' }, 'issuer', 'required'],
    [{ preset: 'entra', tenant: 'common' }, 'tenant', 'invalid'],
    [{ id: openId.id }, 'id', 'taken'],
    [{ id: 'a/b' }, 'id', 'invalid_name'],
    [{ newcomerRole: 'nobody' }, 'newcomerRole', 'invalid'],
  ] as const) {
    const { body } = await admin.post('/api/providers', { ...openId, id: 'new', ...settings });

    expect(body.errors).toMatchObject([{ field, code }]);
  }
});

test('the connection test reports what is wrong', async () => {
  const { admin, openId, oauth, change, close } = await start();

  async function findingWith(provider: typeof openId, settings = {}) {
    await change(provider, settings);

    return (await admin.post<ProviderTestResult>(`/api/providers/${provider.id}/test`, {})).body
      .finding;
  }

  for (const provider of [openId, oauth]) {
    expect(await findingWith(provider)).toBe('ok');
    expect(await findingWith(provider, { clientSecret: 'wrong' })).toBe('wrongClient');
  }

  const documentUrl = `${openId.issuer}/.well-known/openid-configuration`;

  expect(await findingWith(openId, { issuer: `${openId.issuer}/other` })).toBe('noDiscovery');
  expect(await findingWith(openId, { issuer: documentUrl })).toBe('wrongIssuer');
  expect(await findingWith(oauth, { tokenUrl: oauth.profileUrl })).toBe('unclear');

  await close();

  expect(await findingWith(openId)).toBe('unreachable');
});

test('nobody can configure a provider that grants more permissions than they have', async () => {
  const { server, admin, oauth } = await start();
  const permissions = ['settings.manage', 'requests.file', 'files.upload'];
  const { key } = (await admin.post<Role>('/api/roles', { name: 'Settings', permissions })).body;

  await admin.patch(`/api/users/${(await server.user('colleague')).id}`, { role: key });

  const manager = await server.signIn('colleague');
  const modest = { ...oauth, id: 'modest', isTrusted: false, newcomerRole: key };

  for (const more of [
    { isTrusted: true },
    { newcomerRole: 'approver' },
    { groupRoles: [{ group: 'it', role: 'admin' }] },
  ]) {
    const { body } = await manager.post('/api/providers', { ...modest, ...more });

    expect(body.code).toBe('beyond_own_permissions');
  }

  expect((await manager.put(`/api/providers/${oauth.id}`, modest)).status).toBe(403);
  expect((await manager.post('/api/providers', modest)).status).toBe(201);

  await admin.patch(`/api/users/${(await server.user('colleague')).id}`, { role: 'requester' });

  expect((await admin.delete(`/api/roles/${key}`)).body.code).toBe('role_in_provider');
});

test('an admin who signs in only by provider can be the last admin, and that provider must stay', async () => {
  const { server, admin, oauth, change, signIn } = await start();
  const providerAdmin = server.client();
  const path = `/api/providers/${oauth.id}`;

  await change(oauth, { newcomerRole: 'admin' });

  const { user } = await signIn(oauth, 'newcomer', providerAdmin);
  const { id } = await server.user('admin');

  expect((await admin.patch(`/api/users/${id}`, { role: 'requester' })).status).toBe(200);
  expect((await providerAdmin.post(`/api/users/${user?.id}/deactivation`, {})).body.code).toBe(
    'last_admin',
  );
  expect((await providerAdmin.put(path, { ...oauth, isEnabled: false })).body.code).toBe(
    'last_way_in',
  );
  expect((await providerAdmin.delete(path)).body.code).toBe('last_way_in');
});

test('a provider that is turned off or deleted is no longer offered', async () => {
  const { server, admin, openId, oauth, change } = await start();

  expect((await server.client().get('/login')).body).toContain('Sample OAuth');

  await change(oauth, { isEnabled: false });
  await admin.delete(`/api/providers/${openId.id}`);

  expect((await server.client().get('/login')).body).toContain('"providers":[]');
  expect((await server.client().post(`/api/providers/${oauth.id}/flows`, {})).status).toBe(404);
});
