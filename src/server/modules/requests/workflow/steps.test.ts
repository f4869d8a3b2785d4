import type { RequestDetail } from '@contract/requests/requestDetail';
import { updateUserAccess } from '@server/modules/users';
import { withTransaction } from '@server/platform/transaction';
import { actOn, defineType, pendingFor, signInAll } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();
const approve = { decision: 'approve' };

async function filed(amount = '1000.00') {
  const server = await start();
  const clients = await signInAll(server);
  const { body: request } = await clients.requester.fileRequest({ amount });
  const path = `/api/requests/${request.id}`;

  async function changeUser(
    username: string,
    values: { role?: string; deactivatedAt?: number | null },
  ) {
    const { id } = await server.user(username);
    const actor = await server.user('admin');

    await withTransaction(server.context, (tx) => updateUserAccess({ ...tx, actor }, id, values));
  }

  return { server, ...clients, request, path, changeUser };
}

test('the second step starts at its threshold, and no other currency slips under it', async () => {
  const { requester } = await filed();
  const stepsOf = async (amount: string, currency: string) =>
    (await requester.fileRequest({ amount, currency })).body.steps.length;

  expect(await stepsOf('999.99', 'USD')).toBe(1);
  expect(await stepsOf('1000', 'USD')).toBe(2);
  expect(await stepsOf('900', 'KWD')).toBe(2);
});

test('a request goes from step to step, and says whom it waits for', async () => {
  const { approver, admin, request } = await filed();

  expect(request.waitingFor.total).toBe(2);

  const { body: halfway } = await actOn(approver, request, 'decisions', approve);

  expect(halfway).toMatchObject({
    status: 'pending',
    steps: [{ state: 'approved', decidedBy: { name: 'Priya Raman' } }, { state: 'current' }],
    waitingFor: { people: [{ name: 'Ada Okafor' }], total: 1 },
  });
  expect(await pendingFor(approver)).toEqual([]);

  expect((await actOn(admin, request, 'decisions', approve)).body).toMatchObject({
    code: 'already_decided',
    params: { name: 'Priya Raman' },
  });
  expect((await actOn(admin, halfway, 'decisions', approve)).body).toMatchObject({
    status: 'approved',
    timeline: [{ step: null }, { step: 'Approval' }, { step: 'Admin sign-off' }],
  });
});

test('the only admin cannot sign both steps, but can reassign the second', async () => {
  const { server, approver, admin, request } = await filed();
  const { body: stuck } = await actOn(admin, request, 'decisions', approve);
  const handTo = async (username: string) =>
    (await actOn(admin, stuck, 'reassignment', { userId: (await server.user(username)).id })).body;

  expect(stuck).toMatchObject({ isStuck: true, can: { decide: false, reassign: true } });
  expect((await actOn(admin, stuck, 'decisions', approve)).body.code).toBe('already_signed');

  for (const username of ['admin', 'requester', 'colleague']) {
    expect((await handTo(username)).errors).toMatchObject([
      { field: 'userId', code: 'cannot_decide' },
    ]);
  }

  const handed = await handTo('approver');

  expect(handed.isStuck).toBe(false);
  expect(handed.timeline.at(-1)).toMatchObject({ assignee: { name: 'Priya Raman' } });
  expect((await actOn(approver, handed, 'decisions', approve)).body.status).toBe('approved');
});

test('an overseer does not choose the approver of their own request, unless it is stuck', async () => {
  const { server, admin, approver } = await filed();
  const { body: own } = await admin.fileRequest({ amount: '5000' });
  const { id: userId } = await server.addUser({ role: 'approver' });

  expect((await actOn(admin, own, 'reassignment', { userId })).body.code).toBe('own_request');

  const { body: stuck } = await actOn(approver, own, 'decisions', approve);

  expect((await actOn(admin, stuck, 'decisions', approve)).body.code).toBe('own_request');
  expect((await actOn(admin, stuck, 'reassignment', { userId })).status).toBe(200);
});

test.each([
  ['is deactivated', { deactivatedAt: 1 }],
  ['loses the role', { role: 'requester' }],
])('when its only approver %s, a request is flagged and an admin decides', async (_, tx) => {
  const { admin, requester, changeUser } = await filed();

  await admin.post('/api/request-types', { definition: defineType() });

  const { body: request } = await requester.fileRequest({ type: 'expense' });

  expect(await pendingFor(admin)).toHaveLength(1);
  expect((await actOn(admin, request, 'decisions', approve)).body.code).toBe('forbidden');

  await changeUser('approver', tx);

  expect(await pendingFor(admin)).toMatchObject([
    { id: request.id, isStuck: true },
    { isStuck: false },
  ]);
  expect((await actOn(admin, request, 'decisions', approve)).body.status).toBe('approved');
});

test('a deactivated user has no session, cannot sign in and is offered to nobody', async () => {
  const { server, admin, approver, request, changeUser } = await filed();
  const { id: userId } = await server.user('approver');

  await changeUser('approver', { deactivatedAt: 1 });

  expect((await approver.get('/api/session')).status).toBe(401);
  expect((await approver.signIn('approver')).status).toBe(401);
  expect((await actOn(admin, request, 'reassignment', { userId })).status).toBe(400);
  expect((await admin.get('/api/people?q=priya')).body).toMatchObject({ total: 0 });
  expect((await admin.get(`/api/people/${userId}`)).body).toEqual({
    id: userId,
    name: 'Priya Raman',
  });
});

test('a request is hidden from an approver who is not on its steps, until it is reassigned to them', async () => {
  const { server, admin, approver, requester } = await filed();
  const steps = [{ name: 'Check', roles: [], userIds: [(await server.user('admin')).id] }];

  await admin.post('/api/request-types', { definition: defineType({ steps }) });

  const { body: file } = await requester.upload('private.txt', 'private');
  const { body: request } = await requester.fileRequest({ type: 'expense', fileIds: [file.id] });
  const tryAll = async () => [
    (await approver.get(`/api/requests/${request.id}`)).status,
    (await approver.get(file.url)).status,
    (await actOn(approver, request, 'comments', { comment: 'Hello' })).status,
  ];

  expect(await tryAll()).toEqual([404, 404, 404]);
  expect((await actOn(approver, request, 'decisions', approve)).status).toBe(404);

  await actOn(admin, request, 'reassignment', { userId: (await server.user('approver')).id });

  expect(await tryAll()).toEqual([200, 200, 200]);
});

describe('an edit by the author', () => {
  const edit = { title: 'Two lamps', amount: '2000.00' };

  test('restarts approval, and a decision on the old version fails', async () => {
    const { requester, approver, admin, request, path } = await filed();
    const { body: halfway } = await actOn(approver, request, 'decisions', approve);
    const { body: edited } = await requester.put<RequestDetail>(path, { ...edit, version: 2 });

    expect(edited).toMatchObject({
      ...edit,
      previous: { title: 'Desk lamp', amount: '1000.00' },
      steps: [{ state: 'current', decidedBy: null }, { state: 'open' }],
    });
    expect((await actOn(admin, halfway, 'decisions', approve)).body.code).toBe('stale_version');
    expect(await pendingFor(approver)).toMatchObject([edit]);
  });

  test('is not allowed once it is approved, or for anyone else', async () => {
    const { requester, approver, request, path } = await filed('10');

    expect((await approver.put(path, { ...edit, version: 1 })).body.code).toBe('forbidden');

    await actOn(approver, request, 'decisions', approve);

    expect((await requester.put(path, { ...edit, version: 2 })).body.code).toBe('already_decided');
  });

  test('after a return gains the steps of its new amount, and keeps earlier files', async () => {
    const { requester, approver } = await filed();
    const { body: file } = await requester.upload('quote.txt', 'first quote');
    const { body: request } = await requester.fileRequest({ fileIds: [file.id] });

    await actOn(approver, request, 'decisions', { decision: 'return' });

    const { body } = await requester.put(`/api/requests/${request.id}`, { ...edit, version: 2 });

    expect(body).toMatchObject({
      status: 'pending',
      steps: [{ state: 'current' }, { state: 'open' }],
      files: [],
      attachmentCount: 0,
      previous: { files: [{ name: 'quote.txt' }] },
    });
    expect((await approver.get(file.url)).status).toBe(200);
    expect((await requester.delete(`/api/files/${file.id}`)).status).toBe(409);
  });
});

test('only the author withdraws, and an approver who comes too late is told', async () => {
  const { requester, approver, admin, request } = await filed();

  expect((await actOn(admin, request, 'withdrawal')).body.code).toBe('forbidden');
  expect((await actOn(requester, request, 'withdrawal')).body.status).toBe('withdrawn');
  expect((await actOn(approver, request, 'decisions', approve)).body.code).toBe(
    'already_withdrawn',
  );
});

test('a comment cannot be empty, and does not conflict with a concurrent decision', async () => {
  const { requester, approver, request } = await filed('10');

  expect((await actOn(requester, request, 'comments', { comment: ' ' })).status).toBe(400);

  await actOn(requester, request, 'comments', { comment: 'Any news?' });

  expect((await actOn(approver, request, 'decisions', approve)).body).toMatchObject({
    timeline: [{ kind: 'filed' }, { comment: 'Any news?' }, { kind: 'approved' }],
  });
});

test('a bulk decision reports each row, and a failed row does not block the others', async () => {
  const { requester, approver, admin, request: large } = await filed();
  const { body: taken } = await requester.fileRequest();
  const { body: own } = await approver.fileRequest();
  const { body: small } = await requester.fileRequest();

  await actOn(admin, taken, 'decisions', { decision: 'reject' });

  const items = [large.id, taken.id, own.id, 'none', small.id].map((id) => ({ id, version: 1 }));
  const tooMany = Array.from({ length: 201 }, () => items[0]);

  expect((await approver.post('/api/decisions', { ...approve, items: tooMany })).status).toBe(400);
  expect((await approver.post('/api/decisions', { ...approve, items })).body).toMatchObject({
    outcomes: [
      { id: large.id, status: 'pending' },
      { problem: { code: 'already_decided', params: { name: 'Ada Okafor', status: 'rejected' } } },
      { problem: { code: 'own_request' } },
      { problem: { code: 'not_found' } },
      { id: small.id, status: 'approved' },
    ],
  });
  expect(await pendingFor(approver)).toEqual([]);
});
