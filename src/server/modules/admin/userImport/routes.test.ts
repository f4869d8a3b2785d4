import { serverPerTest } from '@tests/support/server/serverPerTest';

const startServer = serverPerTest();

const LIST =
  'email,name,role\nAnn@Example.com,Ann Lee,approver\nrequester@example.com,Someone Else,admin\n';

async function setUp() {
  const server = await startServer();
  const admin = await server.signIn('admin');

  return {
    server,
    send: (body: string, query = '') =>
      admin.send(`/api/users/import${query}`, {
        method: 'POST',
        headers: { 'content-type': 'text/csv' },
        body,
      }),
    countUsers: async () =>
      (await server.context.db.selectFrom('users').select('id').execute()).length,
  };
}

const listOf = (count: number) =>
  `email,name\n${Array.from({ length: count }, (_, index) => `user${index}@example.com,User ${index}\n`).join('')}`;

test('a dry run shows what would happen, and writes nothing', async () => {
  const { send, countUsers } = await setUp();

  expect((await send(`${LIST}oops,Bob,\n`, '?dryRun=true')).body).toMatchObject({
    users: [
      { email: 'ann@example.com', name: 'Ann Lee', role: 'approver' },
      { email: 'requester@example.com' },
    ],
    existing: ['requester@example.com'],
    problems: [{ line: 4, message: '"oops" is not an email address.' }],
  });
  expect(await countUsers()).toBe(4);
});

test('one invalid line fails the whole import', async () => {
  const { send, countUsers } = await setUp();

  expect(await send(`${LIST}oops,Bob,\n`)).toMatchObject({
    status: 400,
    body: { errors: [{ field: 'line.4' }] },
  });
  expect(await countUsers()).toBe(4);
});

test('importing twice, even concurrently, adds nobody twice and changes no account', async () => {
  const { server, send, countUsers } = await setUp();
  const responses = await Promise.all([send(LIST), send(LIST)]);

  expect(responses.map(({ body }) => body.existing.length).sort()).toEqual([1, 2]);
  expect(await countUsers()).toBe(5);
  expect(await server.user('ann@example.com')).toMatchObject({ name: 'Ann Lee', role: 'approver' });
  expect(await server.user('requester')).toMatchObject({ name: 'Jonas Müller', role: 'requester' });
});

test('50,000 rows are imported, and one more row or a file over 10 MiB is rejected with the limit', async () => {
  const { send, countUsers } = await setUp();

  expect(await send(listOf(50_001))).toMatchObject({
    status: 413,
    body: { code: 'too_many_rows', params: { limit: 50_000 } },
  });
  expect(await send('x'.repeat(10 * 1024 * 1024 + 1))).toMatchObject({
    status: 413,
    body: { params: { maxBytes: 10 * 1024 * 1024 } },
  });

  expect((await send(listOf(50_000))).status).toBe(200);
  expect(await countUsers()).toBe(50_004);
}, 120_000);

test('new users get their managers and groups, through a mapping, and existing ones do not change', async () => {
  const { server, send } = await setUp();
  const admin = await server.signIn('admin');
  const list =
    'Email,Name,Boss,Groups\nann@example.com,Ann Lee,Jonas Müller,Sales;IT\nbob@example.com,Bob Stone,ann@example.com,sales\nrequester@example.com,Jonas Müller,,IT';

  await admin.post('/api/groups', { name: 'IT', memberIds: [] });

  expect((await send(list, '?columns=3:boss')).status).toBe(400);
  expect((await send(list, '?columns=3:manager')).body.notes).toMatchObject([
    { code: 'new_group', params: { value: 'Sales' } },
  ]);

  const rows = await server.context.db
    .selectFrom('users')
    .innerJoin('users as manager', 'manager.id', 'users.managerId')
    .select(['users.name', 'manager.name as manager'])
    .orderBy('users.name')
    .execute();

  expect(rows).toEqual([
    { name: 'Ann Lee', manager: 'Jonas Müller' },
    { name: 'Bob Stone', manager: 'Ann Lee' },
  ]);
  expect((await admin.get('/api/groups')).body.items).toMatchObject([
    { name: 'IT', memberCount: 1 },
    { name: 'Sales', memberCount: 2 },
  ]);
});
