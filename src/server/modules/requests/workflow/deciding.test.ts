import type { RequestDetail } from '@contract/requests/requestDetail';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

async function pendingRequest(authorName = 'requester') {
  const server = await start();
  const author = await server.signIn(authorName);
  const path = `/api/requests/${(await author.fileRequest()).body.id}`;

  return {
    server,
    author,
    decisions: `${path}/decisions`,
    read: async () => (await author.get<RequestDetail>(path)).body,
  };
}

test.each([
  ['approve', 'approved'],
  ['reject', 'rejected'],
  ['return', 'returned'],
])('after "%s" the author sees it %s, with the comment', async (decision, status) => {
  const { server, decisions, read } = await pendingRequest();
  const approver = await server.signIn('approver');

  const response = await approver.post(decisions, { decision, version: 1, comment: 'My reasons' });

  expect(response).toMatchObject({ status: 200, body: { status, can: { decide: false } } });
  expect(await read()).toMatchObject({
    status,
    version: 2,
    timeline: [
      { kind: 'filed' },
      { kind: status, actor: { name: 'Priya Raman' }, comment: 'My reasons' },
    ],
  });
});

test.each([
  ['their own request', 'admin', 'admin', 'own_request'],
  ['without the permission', 'requester', 'colleague', 'forbidden'],
])('nobody decides %s', async (_case, author, decider, code) => {
  const { server, decisions, read } = await pendingRequest(author);

  const { body } = await (
    await server.signIn(decider)
  ).post(decisions, { decision: 'approve', version: 1 });

  expect(body).toMatchObject({ status: 403, code });
  expect(await read()).toMatchObject({ status: 'pending', version: 1 });
});

test('when one approves as another rejects, one wins and the other is told who', async () => {
  const { server, decisions, read } = await pendingRequest();
  const [approver, admin] = [await server.signIn('approver'), await server.signIn('admin')];

  const responses = await Promise.all([
    approver.post(decisions, { decision: 'approve', version: 1 }),
    admin.post(decisions, { decision: 'reject', version: 1 }),
  ]);

  const { status, timeline } = await read();

  expect(timeline).toHaveLength(2);
  expect(responses.sort((one, other) => one.status - other.status)).toMatchObject([
    { status: 200, body: { status } },
    {
      status: 409,
      body: { code: 'already_decided', params: { name: timeline[1]?.actor.name, status } },
    },
  ]);
});

test('a decision is final, even for someone who has read the new version', async () => {
  const { server, decisions } = await pendingRequest();
  const approver = await server.signIn('approver');

  await approver.post(decisions, { decision: 'approve', version: 1 });

  expect((await approver.post(decisions, { decision: 'reject', version: 2 })).body.code).toBe(
    'already_decided',
  );
});

test('nobody signs a version that they have not read', async () => {
  const { server, decisions, read } = await pendingRequest();

  const { body } = await (
    await server.signIn('approver')
  ).post(decisions, { decision: 'approve', version: 7 });

  expect(body).toMatchObject({ status: 409, code: 'stale_version' });
  expect((await read()).status).toBe('pending');
});

test('a request that does not exist is not found', async () => {
  const approver = await (await start()).signIn('approver');

  const response = await approver.post('/api/requests/none/decisions', {
    decision: 'approve',
    version: 1,
  });

  expect(response.status).toBe(404);
});
