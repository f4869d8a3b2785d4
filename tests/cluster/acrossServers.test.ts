import { createHash, randomBytes } from 'node:crypto';

import { startSampleProviders } from '@mocks/providers/sampleProviders';
import { visit } from '@mocks/providers/visitProvider';
import { migrations } from '@server/app/database/database';
import { eventually } from '@tests/support/eventually';
import { expectNothingLost } from '@tests/support/load/expectNothingLost';
import { MIB } from '@tests/support/load/flood';
import { Workload } from '@tests/support/load/Workload';
import { listenToEvents } from '@tests/support/server/listenToEvents';
import { TestClient } from '@tests/support/server/TestClient';
import { fileOf, TusClient } from '@tests/support/server/TusClient';

import type { Cluster } from './Cluster';
import { expect, test } from './clusterTest';

/** A client for each server, with the same cookies. */
function onBoth({ servers }: Cluster, client: TestClient) {
  return servers.map(({ url }) => {
    const copy = new TestClient(url);

    client.cookies.forEach((value, name) => copy.cookies.set(name, value));

    return copy;
  });
}

async function signInOnBoth(cluster: Cluster, username: string) {
  return onBoth(cluster, await cluster.servers[0].signIn(username));
}

test('servers that start together migrate once, and share sessions, idempotency keys and throttling', async ({
  cluster,
  postgres,
}) => {
  const [here, there] = await signInOnBoth(cluster, 'requester');

  expect(
    await postgres.query('select name from kysely_migration', cluster.environment.DATABASE_URL),
  ).toEqual(Object.keys(migrations).map((name) => ({ name })));

  await test.step('one idempotency key sent to both at once has one effect', async () => {
    const key = { 'idempotency-key': 'lamp' };
    const responses = await Promise.all(
      [here, there, here, there].map((client) => client.fileRequest({}, key)),
    );

    expect(responses.map(({ status }) => status)).toEqual([201, 201, 201, 201]);
    expect(new Set(responses.map(({ body }) => body.id)).size).toBe(1);
    expect((await there.get('/api/requests')).body).toMatchObject({ total: 1 });
  });

  await test.step('only one of two concurrent decisions is applied', async () => {
    const { id, version } = (await here.fileRequest()).body;
    const [approver] = await signInOnBoth(cluster, 'approver');
    const [, admin] = await signInOnBoth(cluster, 'admin');
    const responses = await Promise.all([
      approver.post(`/api/requests/${id}/decisions`, { decision: 'approve', version }),
      admin.post(`/api/requests/${id}/decisions`, { decision: 'reject', version, comment: 'No.' }),
    ]);

    expect(responses.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  await test.step('a sign-out on one applies to the other', async () => {
    await there.delete('/api/session');

    expect((await here.get('/api/session')).status).toBe(401);
  });

  await test.step('failed sign-ins on both count towards one rate limit', async () => {
    const guesses = Array.from({ length: 12 }, (_guess, count) =>
      [here, there][count % 2].signIn('colleague', 'a wrong guess'),
    );
    const statuses = (await Promise.all(guesses)).map(({ status }) => status);

    expect(statuses.sort()).toEqual([...Array(5).fill(401), ...Array(7).fill(429)]);
  });
});

test('a provider’s sign-in that begins on one server ends on the other, once', async ({
  cluster,
}) => {
  const providers = await startSampleProviders((id) => `${cluster.url}/connect/${id}`);
  const path = `/api/providers/${providers.oauth.id}`;
  const browser = new TestClient(cluster.servers[0].url);

  try {
    await (await cluster.servers[1].signIn('admin')).post('/api/providers', providers.oauth);

    const { url } = (await browser.post<{ url: string }>(`${path}/flows`, {})).body;
    const query = await visit(url, 'newcomer');
    const [here, there] = onBoth(cluster, browser);

    await fetch(`${cluster.url}/connect/${providers.oauth.id}${query}`);

    expect((await there.post(`${path}/session`, { query })).body).toMatchObject({
      user: { email: 'newcomer@example.com' },
    });
    expect((await here.post(`${path}/session`, { query })).body.code).toBe('provider_flow_invalid');
    await expect.poll(() => cluster.nginx.readAccessLog()).toContain('/connect/');
    expect(await cluster.nginx.readAccessLog()).not.toContain('code=');
  } finally {
    await providers.close();
  }
});

test('an upload that stalls on one server is taken over and finished on the other', async ({
  cluster,
}) => {
  const clients = await signInOnBoth(cluster, 'requester');
  const [here, there] = clients.map((client, at) => new TusClient(cluster.servers[at].url, client));
  const content = randomBytes(14 * MIB);
  const location = await here.begin('scan.bin', content.length, content.subarray(0, 6 * MIB));

  const stalled = here.open('PATCH', location, { 'upload-offset': String(6 * MIB) });
  let isReleased = false;

  stalled.on('response', () => (isReleased = true)).on('close', () => (isReleased = true));

  // More than the socket buffers hold, so the server must have taken the lock and started reading.
  await new Promise((resolve) => stalled.write(content.subarray(6 * MIB, -1), resolve));
  await eventually('the piece', () => cluster.findServerOf('PATCH', '/api/uploads/:id'));

  const offset = await there.offset(location);

  await eventually('the first server to let go', () => isReleased);
  expect(offset).toBeGreaterThanOrEqual(6 * MIB);

  const file = fileOf(await there.patch(location, offset, content.subarray(offset)));

  expect(file?.sha256).toBe(createHash('sha256').update(content).digest('hex'));
  expect((await here.client.get(`${file?.url}`)).bytes.equals(content)).toBe(true);
});

test('live events cross servers, and catch up after a lost database connection', async ({
  cluster,
  postgres,
}) => {
  const [first, second] = cluster.servers;
  const requester = await first.signIn('requester');
  const approver = await second.signIn('approver');
  const streams = [
    await listenToEvents(second.url, approver),
    await listenToEvents(cluster.url, approver),
  ];

  async function expectEventToCross() {
    const { id } = (await requester.fileRequest()).body;

    await Promise.all(streams.map((stream) => stream.waitFor({ type: 'request', id })));
  }

  await expectEventToCross();
  await postgres.query(`
    select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where backend_type = 'client backend' and pid <> pg_backend_pid()`);

  for (const { events } of streams) {
    await expect.poll(() => events.filter(({ type }) => type === 'connected').length).toBe(2);
  }

  await expectEventToCross();
});

test('two servers send each mail once, and stopping either loses no call', async ({
  cluster,
  postgres,
}) => {
  const workload = await Workload.prepare(cluster.url);
  const { ledger } = workload;
  const readOutbox = () =>
    postgres.query(
      "select id from jobs where name = 'mail.send'",
      cluster.environment.DATABASE_URL,
    );

  await workload.runWithFault(async () => undefined);
  await expect.poll(readOutbox).toEqual([]);

  expect(cluster.mailbox.mails).toHaveLength(ledger.requests.length * 2 + ledger.decisions.length);

  for (const server of cluster.servers) {
    await workload.runWithFault(async () => {
      expect(await server.stop()).toBe(0);
      await server.start();
    });
  }

  await expectNothingLost(ledger, cluster.url, cluster.mailbox);
});

test('an upload with a long Chinese name can be asked about through nginx', async ({ cluster }) => {
  const tus = new TusClient(cluster.url, await TestClient.signedIn(cluster.url, 'requester'));
  const location = await tus.begin(`${'報'.repeat(235)}.txt`, 1, Buffer.from('a'));

  expect((await tus.head(location)).status).toBe(200);
});
