import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { Webhook } from 'standardwebhooks';

import { requestPayloadSchema, testPayloadSchema } from '@contract/webhooks/payloads';
import { webhookEvents } from '@contract/webhooks/webhooks';
import { FakeReceiver } from '@mocks/webhooks/FakeReceiver';
import { eventually } from '@tests/support/eventually';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { actOn } from '@tests/support/server/approvalFixture';
import { listenToEvents } from '@tests/support/server/listenToEvents';
import { startTestServer } from '@tests/support/server/startTestServer';
import { TestMailbox } from '@tests/support/server/TestMailbox';

import { cleanUpJob } from './cleanUpJob';

const HOUR = 3600;
const PRIVATE = { WEBHOOK_ALLOW_PRIVATE: 'true', LOG_LEVEL: 'error' };

const defer = cleanUpAfterEach();

async function startReceiver() {
  const receiver = await new FakeReceiver().start();

  defer(() => receiver.stop());

  return receiver;
}

async function startSite(environment = {}) {
  const server = await startTestServer({ environment: { ...PRIVATE, ...environment } });

  defer(server.close);

  return { server, admin: await server.signIn('admin') };
}

async function addHook(admin, events = ['request.filed']) {
  const receiver = await startReceiver();
  const { status, body } = await admin.post('/api/webhooks', { url: receiver.url, events });

  expect(status).toBe(201);

  return {
    ...body,
    receiver,
    path: `/api/webhooks/${body.id}`,
    call: (index: number) => eventually(`call ${index}`, () => receiver.calls[index]),
  };
}

const deliveries = async (client, { path }) => (await client.get(`${path}/deliveries`)).body.items;

const newest = (client, hook, status: string) =>
  eventually(status, async () =>
    (await deliveries(client, hook)).slice(0, 1).find((each) => each.status === status),
  );

const verify = (secret: string, { body, headers }) => new Webhook(secret).verify(body, headers);

/** Moves the clock to each retry of the one failing delivery. Returns the waits, in seconds. */
async function runOutOfRetries(server) {
  const waits = [];

  while (true) {
    const { dueAt } = await eventually('a retry, or the end', async () => {
      const jobs = await server.context.db
        .selectFrom('jobs')
        .select('dueAt')
        .where('name', 'in', ['webhooks.fanOut', 'webhooks.deliver'])
        .execute();

      return jobs.every((job) => job.dueAt > server.clock.now()) && (jobs[0] ?? {});
    });

    if (!dueAt) {
      return waits;
    }

    waits.push((dueAt - server.clock.now()) / 1000);
    server.clock.advance(waits.at(-1));
  }
}

test('sends the chosen events, signed, each with the request as that event left it', async () => {
  const { server, admin } = await startSite();
  const hook = await addHook(admin, ['request.filed', 'request.approved']);
  const requester = await server.signIn('requester');
  const title = 'Größe "報告" \\ 😀';
  const filed = (await requester.fileRequest({ title, amount: '12.5' })).body;

  await actOn(requester, filed, 'comments', { comment: 'Not chosen' });
  await actOn(admin, filed, 'decisions', { decision: 'approve', comment: 'Fine' });

  const [first, second] = [await hook.call(0), await hook.call(1)].map((call) =>
    verify(hook.secret, call),
  );

  expect(hook.secret).toMatch(/^whsec_/);
  expect(requestPayloadSchema.parse(first)).toEqual(first);
  expect(first).toMatchObject({ type: 'request.filed', data: { request: { status: 'pending' } } });
  expect(second).toMatchObject({
    type: 'request.approved',
    data: {
      comment: 'Fine',
      actor: { id: (await server.user('admin')).id },
      request: {
        id: filed.id,
        title,
        amount: '12.50',
        status: 'approved',
        author: { email: 'requester@example.com' },
        url: `${server.url}/requests/${filed.id}`,
      },
    },
  });
  expect(await newest(admin, hook, 'delivered')).toMatchObject({
    id: hook.receiver.calls[1].headers['webhook-id'],
    attempts: [{ outcome: 'delivered', status: 204 }],
  });
  expect(await deliveries(admin, hook)).toHaveLength(2);
});

test('a secret is shown once and stored encrypted, and the former one signs for a day', async () => {
  const { server, admin } = await startSite();
  const hook = await addHook(admin);
  const { secret } = (await admin.post(`${hook.path}/secret`, {}, { 'idempotency-key': 'a' })).body;
  const kept = JSON.stringify([
    (await admin.get('/api/webhooks')).body,
    (await admin.get(hook.path)).body,
    ...(await Promise.all(
      ['webhooks', 'auditEntries', 'idempotencyKeys'].map((table) =>
        server.context.db.selectFrom(table).selectAll().execute(),
      ),
    )),
  ]);

  await admin.post(`${hook.path}/test`, {});

  for (const each of [hook.secret, secret]) {
    expect(kept).not.toContain(each.slice('whsec_'.length));
    expect(testPayloadSchema.parse(verify(each, await hook.call(0))).type).toBe('webhook.test');
  }

  await newest(admin, hook, 'delivered');
  server.clock.advance(24 * HOUR);
  await (await server.signIn('admin')).post(`${hook.path}/test`, {});

  const { headers, body } = await hook.call(1);

  expect(headers['webhook-signature']).toBe(
    new Webhook(secret).sign(headers['webhook-id'], new Date(server.clock.now()), body),
  );
});

test('retries under one id for days, then pauses, tells the admin, and catches up on resume', async () => {
  const mailbox = await new TestMailbox().start();

  defer(() => mailbox.stop());

  const { server, admin: earlier } = await startSite({ SMTP_URL: mailbox.url });
  const hook = await addHook(earlier);
  const { calls } = hook.receiver;

  hook.receiver.response = 503;
  await earlier.fileRequest({ title: 'First' });

  const waits = await runOutOfRetries(server);
  const admin = await server.signIn('admin');

  expect(waits[0]).toBeLessThan(60);
  expect(waits.reduce((sum, each) => sum + each)).toBeGreaterThan(72 * HOUR);
  expect(new Set(calls.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1);
  expect((await admin.get(hook.path)).body.status).toBe('suspended');
  expect((await mailbox.waitForMail('admin@example.com', /paused/)).link).toBe(
    `${server.url}/admin/webhooks/${hook.id}`,
  );

  await admin.fileRequest({ title: 'Second' });
  await eventually('a held delivery', async () => (await deliveries(admin, hook)).length === 2);
  expect(
    (await deliveries(admin, hook)).map((each) => [each.attempts.length, each.nextAttemptAt]),
  ).toEqual([
    [0, null],
    [11, null],
  ]);

  hook.receiver.response = 200;
  await admin.patch(hook.path, { isPaused: false });
  await hook.call(12);
  expect(calls.slice(11).map(({ body }) => JSON.parse(body).data.request.title)).toEqual([
    'First',
    'Second',
  ]);
}, 60_000);

test('a delivery that a living receiver keeps refusing fails alone, and can be sent again', async () => {
  const { server, admin: earlier } = await startSite();
  const hook = await addHook(earlier);

  hook.receiver.response = (response, { body }) =>
    response.writeHead(body.includes('Odd') ? 422 : 200).end('No such account');
  await earlier.fileRequest({ title: 'Odd' });
  await hook.call(0);
  server.clock.advance(1);
  await earlier.fileRequest();
  await runOutOfRetries(server);

  const admin = await server.signIn('admin');
  const [odd] = (await admin.get(`${hook.path}/deliveries?q=odd`)).body.items;

  expect(odd.status).toBe('failed');
  expect(odd.attempts[0]).toMatchObject({ status: 422, detail: 'No such account' });
  expect((await admin.get(hook.path)).body.status).toBe('active');

  hook.receiver.response = 200;
  await admin.post(`${hook.path}/deliveries/${odd.id}/retry`, {});
  expect((await hook.call(12)).headers['webhook-id']).toBe(odd.id);
}, 60_000);

test('410 pauses at once, a test is still sent and tried once, and old deliveries are deleted', async () => {
  const { server, admin } = await startSite();
  const hook = await addHook(admin);
  const cleanUpAfter = (days) =>
    cleanUpJob.run({ ...server.context, now: () => server.clock.now() + days * 24 * HOUR * 1000 });

  hook.receiver.response = 410;
  await admin.fileRequest();
  await eventually('a pause', async () => (await admin.get(hook.path)).body.status === 'suspended');
  await admin.post(`${hook.path}/test`, {});
  expect(await newest(admin, hook, 'failed')).toMatchObject({ event: 'webhook.test' });

  await cleanUpAfter(29);
  expect(await deliveries(admin, hook)).toHaveLength(2);
  await cleanUpAfter(31);
  expect(await deliveries(admin, hook)).toEqual([]);
});

test('a receiver that hangs takes one slot, and holds up no other', async () => {
  const { admin } = await startSite();
  const slow = await addHook(admin);
  const quick = await addHook(admin);

  slow.receiver.response = () => undefined;

  for (let count = 0; count < 25; count++) {
    await admin.fileRequest();
  }

  await quick.call(24);
  expect(slow.receiver.calls).toHaveLength(1);
  expect((await admin.delete(slow.path)).status).toBe(204);
  expect(JSON.stringify((await admin.get('/api/jobs')).body.items)).not.toContain('waiting');
}, 30_000);

test('a delivery that a stop interrupts is sent again, and not once private addresses are refused', async () => {
  const DATA_DIR = await mkdtemp(join(tmpdir(), 'countersign-test-'));

  defer(() => rm(DATA_DIR, { recursive: true }));

  const first = await startTestServer({ environment: { ...PRIVATE, DATA_DIR } });
  const hook = await addHook(await first.signIn('admin'));

  hook.receiver.response = () => undefined;
  await (await first.signIn('requester')).fileRequest();
  await hook.call(0);
  await first.close();

  const { admin } = await startSite({ DATA_DIR, WEBHOOK_ALLOW_PRIVATE: 'false' });

  expect(
    await eventually('an attempt', async () => (await deliveries(admin, hook))[0].attempts[0]),
  ).toMatchObject({ outcome: 'blocked' });
  expect(hook.receiver.connections).toBe(1);
});

test('refuses bad input at its field, and a twenty-first webhook', async () => {
  const { admin } = await startSite({ WEBHOOK_ALLOW_PRIVATE: 'false' });
  const { url, port } = await startReceiver();
  // No request is filed here, so nothing is ever sent.
  const valid = { url: 'https://receiver.invalid', events: ['request.approved'] };
  const errorOf = async (values) =>
    (await admin.post('/api/webhooks', { ...valid, ...values })).body.errors
      ?.map(({ field, code }) => `${field} ${code}`)
      .join();

  expect(await errorOf({ url })).toBe('url private_address');
  expect(await errorOf({ url: `http://localhost:${port}` })).toBe('url private_address');
  expect(await errorOf({ url: 'ftp://receiver.invalid' })).toBe('url invalid_http_url');
  expect(await errorOf({ url: 'https://a:b@receiver.invalid' })).toBe('url invalid_http_url');
  expect(await errorOf({ events: [] })).toBe('events required');
  expect(await errorOf({ events: ['request.eaten'] })).toBe('events.0 invalid');

  for (let count = 0; count < 20; count++) {
    expect(await errorOf({})).toBeUndefined();
  }

  const [{ id }] = (await admin.get('/api/webhooks')).body.items;

  expect(await errorOf({})).toBe('url too_many');
  expect((await admin.patch(`/api/webhooks/${id}`, { url })).status).toBe(400);
});

test('only those who may read every request manage webhooks, and only admins hear of them', async () => {
  const { server, admin } = await startSite();
  const requester = await server.signIn('requester');
  const [own, other] = [
    await listenToEvents(server.url, admin),
    await listenToEvents(server.url, requester),
  ];
  const hook = await addHook(admin);
  const role = await admin.post('/api/roles', {
    name: 'Operator',
    permissions: ['settings.manage'],
  });
  const operator = await server.signIn((await server.addUser({ role: role.body.key })).email);

  for (const response of [
    await operator.post('/api/webhooks', { url: hook.url, events: hook.events }),
    await operator.patch(hook.path, { url: `${hook.url}/other` }),
    await operator.get(`${hook.path}/deliveries`),
  ]) {
    expect(response.body.code).toBe('beyond_own_permissions');
  }

  await own.waitFor({ type: 'webhooks' });
  await other.waitFor({ type: 'roles' });
  expect(other.events).not.toContainEqual({ type: 'webhooks' });
});

test('the OpenAPI document has every payload', async () => {
  const { webhooks } = (await (await startSite()).admin.get('/api/openapi.json')).body;
  const { properties } =
    webhooks['request.approved'].post.requestBody.content['application/json'].schema;

  expect(Object.keys(webhooks)).toEqual([...webhookEvents, 'webhook.test']);
  expect(properties.type.const).toBe('request.approved');
  expect(properties.data.properties.request.required).toContain('amount');
});
