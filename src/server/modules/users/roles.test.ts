import type { Role } from '@contract/users/roles';
import { actOn, defineType, signInAll } from '@tests/support/server/approvalFixture';
import { listenToEvents } from '@tests/support/server/listenToEvents';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

/** The colleague has a custom role with these permissions. */
async function startWithRole(permissions: string[]) {
  const server = await start();
  const clients = await signInAll(server);
  const { body: role } = await clients.admin.post<Role>('/api/roles', {
    name: 'Finance',
    permissions,
  });
  const holderPath = `/api/users/${(await server.user('colleague')).id}`;
  const definition = defineType({ steps: [{ name: 'Check', roles: [role.key], userIds: [] }] });

  await clients.admin.patch(holderPath, { role: role.key });

  return { ...clients, server, role, path: `/api/roles/${role.key}`, holderPath, definition };
}

test('a custom role decides the steps that name it, until it loses the permission', async () => {
  const { server, admin, requester, colleague, role, path, definition } = await startWithRole([
    'requests.decide',
  ]);

  await admin.post('/api/request-types', { definition });

  const { body: first } = await requester.fileRequest({ type: 'expense' });
  const { body: second } = await requester.fileRequest({ type: 'expense' });
  const stream = await listenToEvents(server.url, colleague);

  expect((await actOn(colleague, first, 'decisions', { decision: 'approve' })).body).toMatchObject({
    status: 'approved',
  });
  expect((await admin.put(path, { ...role, permissions: ['audit.read'] })).body).toMatchObject({
    stuckRequests: 1,
  });

  await stream.waitFor({ type: 'account' });

  expect((await actOn(colleague, second, 'decisions', { decision: 'approve' })).status).toBe(403);
  expect((await colleague.get('/api/audit?action=role.changed')).body).toMatchObject({
    items: [
      {
        subject: { name: 'Finance' },
        details: { granted: 'audit.read', revoked: 'requests.decide' },
      },
    ],
  });
});

test('a role is deleted only once no user, type or pending request has it', async () => {
  const { admin, requester, role, path, holderPath, definition } = await startWithRole([
    'requests.decide',
  ]);
  const deletionError = async () => (await admin.delete(path)).body.code;

  await admin.post('/api/request-types', { definition });
  await admin.post(`${holderPath}/deactivation`, {});

  const { body: request } = await requester.fileRequest({ type: 'expense' });

  expect(await deletionError()).toBe('role_has_users');

  await admin.patch(holderPath, { role: 'requester' });

  expect(await deletionError()).toBe('role_in_type');

  await admin.put('/api/request-types/expense', { definition: defineType(), revision: 1 });

  expect(await deletionError()).toBe('role_in_request');

  await actOn(requester, request, 'withdrawal');

  expect((await admin.delete(path)).status).toBe(204);

  // A new role with the same name must not gain access to the old role's requests.
  expect((await admin.post<Role>('/api/roles', role)).body.key).not.toBe(role.key);
});

test('built-in roles are fixed, names are unique, and a stale change is rejected', async () => {
  const { admin, role, path } = await startWithRole([]);

  expect([
    await admin.put('/api/roles/admin', { ...role, name: 'Boss' }),
    await admin.delete('/api/roles/requester'),
  ]).toMatchObject(Array(2).fill({ body: { code: 'role_built_in' } }));

  for (const name of [' FINANCE ', 'admin', '管理员']) {
    const { body } = await admin.post('/api/roles', { name, permissions: [] });

    expect(body.errors).toMatchObject([{ field: 'name', code: 'taken' }]);
  }

  expect((await admin.put(path, { ...role, permissions: ['everything'] })).status).toBe(400);
  expect((await admin.put(path, { ...role, name: '财务' })).status).toBe(200);
  expect((await admin.put(path, role)).body.code).toBe('role_changed');
});

test('nobody adds a permission they lack to a role, or edits a role with more permissions', async () => {
  const { admin, colleague, role, path } = await startWithRole(['roles.manage']);
  const { body: stronger } = await admin.post<Role>('/api/roles', {
    name: 'Auditor',
    permissions: ['audit.read'],
  });

  expect([
    await colleague.post('/api/roles', { name: 'More', permissions: ['users.manage'] }),
    await colleague.put(path, { ...role, permissions: ['roles.manage', 'users.manage'] }),
    await colleague.put(`/api/roles/${stronger.key}`, { ...stronger, permissions: [] }),
    await colleague.delete(`/api/roles/${stronger.key}`),
  ]).toMatchObject(Array(4).fill({ status: 403, body: { code: 'beyond_own_permissions' } }));
  expect((await colleague.post('/api/roles', { ...role, name: 'Deputy' })).status).toBe(201);
});
