import type { AuditEntry } from '@contract/audit/audit';
import { headers } from '@contract/http/headers';
import type { Page } from '@contract/http/lists';
import type { Role } from '@contract/users/roles';
import type { ManagedUser, UserLink } from '@contract/users/users';
import { withTransaction } from '@server/platform/transaction';
import { TEST_PASSWORD } from '@tests/support/server/addUser';
import { defineType, pendingFor } from '@tests/support/server/approvalFixture';
import { listenToEvents } from '@tests/support/server/listenToEvents';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import type { TestServerOptions } from '@tests/support/server/startTestServer';
import { TestMailbox } from '@tests/support/server/TestMailbox';

import { deactivate } from './activation';
import { manageUser } from './manageUser';

const start = serverPerTest();

const newcomer = { name: 'Sample Newcomer', email: 'new@example.com', role: 'requester' };

async function startOffice(options?: TestServerOptions) {
  const server = await start(options);
  const admin = await server.signIn('admin');
  const pathOf = async (name: string) => `/api/users/${(await server.user(name)).id}`;

  const find = async (query: string) =>
    (await admin.get<Page<ManagedUser>>(`/api/users?${query}`)).body.items;

  const isLive = async (kind: string, link: string) =>
    (await server.client().post(`/api/${kind}/check`, { token: link.split('=')[1] })).status ===
    200;

  return { server, admin, pathOf, find, isLive };
}

test('users are found by name, address, role and state, and no hash is exposed', async () => {
  const { admin, pathOf, find } = await startOffice();
  const emails = async (query: string) => (await find(query)).map(({ email }) => email);

  await admin.post('/api/users', newcomer);
  await admin.post(`${await pathOf('colleague')}/deactivation`, {});

  expect(await emails('q=raman+PRIYA')).toEqual(['approver@example.com']);
  expect(await emails('q=New@Example')).toEqual(['new@example.com']);
  expect(await emails('q=%25')).toEqual([]);
  expect(await emails('state=deactivated')).toEqual(['colleague@example.com']);
  expect(await emails('role=requester&state=active')).toEqual(['requester@example.com']);
  expect(await find('state=invited')).toEqual([
    {
      ...newcomer,
      id: expect.any(String),
      username: null,
      state: 'invited',
      managerId: null,
      groupIds: [],
      hasSecondFactor: false,
      isManageable: true,
      version: expect.any(String),
    },
  ]);
});

test('a repeated invitation has one effect, and its link is not stored in plain text', async () => {
  const { server, admin, isLive } = await startOffice();
  const invite = () =>
    admin.post<UserLink>('/api/users', newcomer, { [headers.idempotencyKey]: 'once' });

  const { body: first } = await invite();
  const { answer: storedResponse } = await server.context.db
    .selectFrom('idempotencyKeys')
    .select('answer')
    .executeTakeFirstOrThrow();

  expect((await invite()).body).toEqual(first);
  expect(storedResponse).not.toContain(first.link.split('=')[1]);

  const { body: second } = await admin.post<UserLink>(`/api/users/${first.user.id}/invitation`, {});

  expect(await isLive('invitation', first.link)).toBe(false);
  expect(await isLive('invitation', second.link)).toBe(true);
});

test('an edit changes how a user signs in, and each part is audited', async () => {
  const { server, admin, pathOf } = await startOffice();
  const edit = { name: 'New Name', email: ' Ann@Example.com', username: 'Ann', role: 'approver' };

  await admin.patch(await pathOf('requester'), edit);

  expect((await server.client().signIn('ANN')).body).toMatchObject({
    user: { name: 'New Name', email: 'ann@example.com', username: 'ann', role: 'approver' },
  });

  const { body } = await admin.get<Page<AuditEntry>>('/api/audit?q=user.');

  expect(body.items.map(({ action }) => action)).toEqual(
    expect.arrayContaining([
      'user.renamed',
      'user.addressChanged',
      'user.usernameChanged',
      'user.roleChanged',
    ]),
  );
});

test('a bad edit names its field, and changes nothing', async () => {
  const { server, admin, pathOf } = await startOffice();
  const before = await server.user('requester');

  for (const [field, value, code] of [
    ['email', 'ADMIN@example.com', 'taken'],
    ['username', 'Admin', 'taken'],
    ['username', 'admin＠example.com', 'invalid_username'],
    ['role', 'constructor', 'invalid'],
  ] as const) {
    const { body } = await admin.patch(await pathOf('requester'), { name: 'X', [field]: value });

    expect(body.errors).toMatchObject([{ field, code }]);
  }

  expect(await server.user('requester')).toEqual(before);
});

test('an action that could take over an account asks for the password again', async () => {
  const { server, admin, pathOf } = await startOffice();
  const path = await pathOf('requester');

  server.clock.advance(30 * 60);

  expect([
    await admin.patch(path, { email: 'other@example.com' }),
    await admin.post(`${path}/reset-link`, {}),
    await admin.delete(`${path}/second-factor`),
    await admin.post('/api/roles', { name: 'Clerk', permissions: [] }),
    await admin.put('/api/roles/any', { name: 'Clerk', permissions: [], version: 1 }),
  ]).toMatchObject(Array(5).fill({ body: { code: 'confirmation_required' } }));
  expect((await admin.patch(path, { name: 'X', email: 'Requester@example.com' })).status).toBe(200);
  expect((await admin.post('/api/users', newcomer)).status).toBe(201);

  await admin.post('/api/session/confirmation', { password: TEST_PASSWORD });

  expect((await admin.patch(path, { email: 'other@example.com' })).status).toBe(200);
});

test('deactivating ends sessions, tokens and links, and reactivating revives none', async () => {
  const { server, admin, pathOf, isLive } = await startOffice();
  const path = await pathOf('requester');
  const browser = await server.signIn('requester');
  const stream = await listenToEvents(server.url, browser);
  const { link } = (await admin.post<UserLink>(`${path}/reset-link`, {})).body;
  const { body } = await browser.post<{ token: string }>('/api/account/tokens', {
    name: 'Script',
    expiresInDays: 1,
  });
  const script = server.client({ authorization: `Bearer ${body.token}` });

  const validCredentials = async () => [
    (await browser.get('/api/requests')).status === 200,
    (await script.get('/api/requests')).status === 200,
    await isLive('password-reset', link),
    (await server.client().signIn('requester')).status === 200,
  ];

  expect(await validCredentials()).toEqual([true, true, true, true]);

  await admin.post(`${path}/deactivation`, {});
  await stream.ended;

  expect(await validCredentials()).toEqual([false, false, false, false]);

  await admin.delete(`${path}/deactivation`);

  expect(await validCredentials()).toEqual([false, false, false, true]);
});

test('ending sessions and resetting a second factor sign out that user alone', async () => {
  const { server, admin, pathOf, find } = await startOffice();
  const [requester, colleague] = [
    await server.signIn('requester'),
    await server.signIn('colleague'),
  ];
  const factor = { userId: (await server.user('colleague')).id, secret: '', lastStep: 0 };

  await server.context.db
    .insertInto('secondFactors')
    .values({ ...factor, enabledAt: 1 })
    .execute();
  await admin.delete(`${await pathOf('requester')}/sessions`);

  expect((await requester.get('/api/session')).status).toBe(401);
  expect((await colleague.get('/api/session')).status).toBe(200);
  expect(await find('q=colleague')).toMatchObject([{ hasSecondFactor: true }]);

  await admin.delete(`${await pathOf('colleague')}/second-factor`);

  expect((await colleague.get('/api/session')).status).toBe(401);
  expect((await server.client().signIn('colleague')).status).toBe(200);
});

test('removing the only approver is warned about, and overseers are notified of stuck requests', async () => {
  const mailbox = await new TestMailbox().start();

  try {
    const { server, admin, pathOf } = await startOffice({ environment: { SMTP_URL: mailbox.url } });
    const requester = await server.signIn('requester');
    const path = await pathOf('approver');

    await admin.post('/api/request-types', { definition: defineType() });
    await requester.fileRequest({ type: 'expense', title: 'Train fare' });
    await requester.fileRequest({ title: 'An admin can decide this one' });

    expect((await admin.get(`${path}/impact`)).body).toEqual({ stuckRequests: 1 });
    expect((await admin.post(`${path}/deactivation`, {})).body).toMatchObject({ stuckRequests: 1 });
    expect(await pendingFor(admin)).toHaveLength(2);

    await mailbox.waitForMail('admin@example.com', /Stuck.*Train fare/);

    const unrelated = await admin.post(`${await pathOf('colleague')}/deactivation`, {});

    await admin.delete(`${path}/deactivation`);

    expect(unrelated.body).toMatchObject({ stuckRequests: 0 });
    expect((await admin.patch(path, { role: 'requester' })).body).toMatchObject({
      stuckRequests: 1,
    });
  } finally {
    await mailbox.stop();
  }
});

describe('the last admin who can sign in', () => {
  test('cannot be removed, even with an invited and a deactivated admin', async () => {
    const { server, admin, pathOf } = await startOffice();
    const former = await server.addUser({ role: 'admin' });
    const path = await pathOf('admin');

    await admin.post('/api/users', { ...newcomer, role: 'admin' });
    await admin.post(`/api/users/${former.id}/deactivation`, {});

    expect([
      await admin.post(`${path}/deactivation`, {}),
      await admin.patch(path, { role: 'approver' }),
    ]).toMatchObject(Array(2).fill({ status: 409, body: { code: 'last_admin' } }));
  });

  test.each(['each other', 'themselves'])(
    'remains when two admins concurrently remove %s',
    async (whom) => {
      const { server, admin, pathOf } = await startOffice();
      const { email } = await server.addUser({ role: 'admin' });
      const second = await server.signIn(email);
      const paths = [await pathOf('admin'), await pathOf(email)];
      const [one, other] = whom === 'themselves' ? paths : paths.reverse();

      const responses = await Promise.all([
        admin.patch(`${one}`, { role: 'requester' }),
        second.post(`${other}/deactivation`, {}),
      ]);
      const admins = await server.context.db
        .selectFrom('users')
        .select('id')
        .where('role', '=', 'admin')
        .where('deactivatedAt', 'is', null)
        .execute();

      expect(responses.filter(({ status }) => status === 200)).toHaveLength(1);
      expect(admins).toHaveLength(1);
    },
  );
});

test('an admin who is demoted while their call is in flight is rejected', async () => {
  const { server, admin } = await startOffice();
  const actor = await server.addUser({ role: 'admin' });
  const { id } = await server.user('requester');

  await admin.patch(`/api/users/${actor.id}`, { role: 'approver' });

  await expect(
    withTransaction(server.context, (tx) => manageUser({ ...tx, actor }, id, deactivate)),
  ).rejects.toMatchObject({ code: 'forbidden' });
});

test('nobody grants a permission they lack, or manages a user with more permissions', async () => {
  const { server, admin, pathOf } = await startOffice();
  const permissions = ['users.manage', 'requests.file', 'files.upload'];
  const { key } = (await admin.post<Role>('/api/roles', { name: 'Desk', permissions })).body;
  const invited = await admin.post<UserLink>('/api/users', { ...newcomer, role: 'admin' });

  await admin.patch(await pathOf('colleague'), { role: key });

  const userManager = await server.signIn('colleague');
  const stronger = await pathOf('approver');

  expect([
    await userManager.post('/api/users', { ...newcomer, email: 'x@example.com', role: 'approver' }),
    await userManager.patch(await pathOf('colleague'), { role: 'admin' }),
    await userManager.patch(await pathOf('requester'), { role: 'approver' }),
    await userManager.patch(stronger, { email: 'mine@example.com' }),
    await userManager.patch(stronger, { role: 'requester' }),
    await userManager.post(`${stronger}/deactivation`, {}),
    await userManager.delete(`${stronger}/deactivation`),
    await userManager.post(`${stronger}/reset-link`, {}),
    await userManager.delete(`${stronger}/second-factor`),
    await userManager.delete(`${stronger}/sessions`),
    await userManager.post(`/api/users/${invited.body.user.id}/invitation`, {}),
  ]).toMatchObject(Array(11).fill({ status: 403, body: { code: 'beyond_own_permissions' } }));
  expect((await userManager.patch(await pathOf('requester'), { role: key })).status).toBe(200);
  expect((await userManager.get('/api/users?q=approver')).body).toMatchObject({
    items: [{ isManageable: false }],
  });
});
