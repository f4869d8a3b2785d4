import { publish } from '@server/platform/events/liveEvents';
import { withTransaction } from '@server/platform/transaction';
import { listenToEvents } from '@tests/support/server/listenToEvents';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import type { TestServer } from '@tests/support/server/startTestServer';

const start = serverPerTest();

const connected = { type: 'connected' };

async function listenAs(server: TestServer, username: string) {
  const client = await server.signIn(username);

  return { client, ...(await listenToEvents(server.url, client)) };
}

/** Events are ordered, so a client that receives this one has received all earlier ones. */
async function publishMarker({ context }: TestServer) {
  const event = { type: 'requestTypes' } as const;

  await withTransaction(context, async (tx) => publish(tx, event, 'everyone'));

  return event;
}

test('streams only to signed-in users, and asks proxies not to buffer', async () => {
  const server = await start();
  const { headers } = await listenAs(server, 'requester');

  expect((await server.client().get('/api/events')).status).toBe(401);
  expect(headers.get('content-type')).toContain('text/event-stream');
  expect(headers.get('x-accel-buffering')).toBe('no');
});

test('sends nothing for a transaction that is rolled back', async () => {
  const server = await start();
  const { events, waitFor } = await listenAs(server, 'requester');

  const failing = withTransaction(server.context, async (tx) => {
    publish(tx, { type: 'files' }, 'everyone');
    throw new Error('Refused');
  });

  await expect(failing).rejects.toThrow('Refused');

  const marker = await publishMarker(server);

  await waitFor(marker);
  expect(events).toEqual([connected, marker]);
});

test('sends file and account events only to their owner', async () => {
  const server = await start();
  const owner = await listenAs(server, 'requester');
  const other = await listenAs(server, 'admin');

  await owner.client.upload('quote.txt', 'A quote');
  await owner.client.patch('/api/account', { language: 'zh' });

  const marker = await publishMarker(server);

  await Promise.all([owner.waitFor(marker), other.waitFor(marker)]);
  expect(owner.events).toEqual([connected, { type: 'files' }, { type: 'account' }, marker]);
  expect(other.events.filter(({ type }) => type !== 'audit')).toEqual([connected, marker]);
});

test('does not keep an idle session alive, and sends nothing to an expired one', async () => {
  const server = await start({ environment: { SESSION_IDLE_SECONDS: '100' } });
  const client = await server.signIn('requester');

  server.clock.advance(90);

  const { events, ended } = await listenToEvents(server.url, client);

  server.clock.advance(11);
  await publishMarker(server);
  await ended;

  expect(events).toEqual([connected]);
  expect((await client.get('/api/session')).status).toBe(401);
});

test('ends at sign-out, while the same user goes on listening elsewhere', async () => {
  const server = await start();
  const here = await listenAs(server, 'requester');
  const elsewhere = await listenAs(server, 'requester');

  await here.client.delete('/api/session');
  await here.ended;

  await elsewhere.waitFor(await publishMarker(server));
  expect(here.events).toEqual([connected]);
});

test('closes the oldest stream when a session opens a fourth', async () => {
  const server = await start();
  const oldest = await listenAs(server, 'requester');

  await listenToEvents(server.url, oldest.client);
  await listenToEvents(server.url, oldest.client);

  const newest = await listenToEvents(server.url, oldest.client);

  await oldest.ended;
  await newest.waitFor(await publishMarker(server));
  expect(oldest.events).toEqual([connected]);
});

test('sends a request’s events only to users who may read it', async () => {
  const server = await start();
  const author = await listenAs(server, 'requester');
  const approver = await listenAs(server, 'approver');
  const colleague = await listenAs(server, 'colleague');
  const { id } = (await author.client.fileRequest()).body;

  await author.waitFor({ type: 'request', id });
  await approver.waitFor({ type: 'request', id });

  const marker = await publishMarker(server);

  await colleague.waitFor(marker);
  expect(colleague.events).toEqual([connected, marker]);
});

test('sends one last event to a user who loses access to a request', async () => {
  const server = await start();
  const admin = await server.signIn('admin');
  const author = await server.signIn('requester');
  const threshold = { amount: '100.00', currency: 'USD' };

  const steps = [
    { name: 'First', roles: ['admin'], userIds: [] },
    { name: 'Second', roles: ['approver'], userIds: [], threshold },
  ];

  await admin.post('/api/request-types', {
    definition: {
      key: 'trip',
      name: 'Trip',
      hasAmount: true,
      defaultCurrency: 'USD',
      fields: [],
      steps,
    },
  });

  const { id } = (await author.fileRequest({ type: 'trip', amount: '500' })).body;

  await admin.post(`/api/requests/${id}/decisions`, { decision: 'return', version: 1 });

  const approver = await listenAs(server, 'approver');

  await author.put(`/api/requests/${id}`, { title: 'Less', amount: '5', version: 2 });
  await approver.waitFor({ type: 'request', id });
  expect((await approver.client.get(`/api/requests/${id}`)).status).toBe(404);

  await author.post(`/api/requests/${id}/comments`, { comment: 'Cheaper now' });

  const marker = await publishMarker(server);

  await approver.waitFor(marker);
  expect(approver.events).toEqual([connected, { type: 'request', id }, marker]);
});
