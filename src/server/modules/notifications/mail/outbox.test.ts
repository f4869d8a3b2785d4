import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import type { Page } from '@contract/http/lists';
import type { UnsentMail } from '@contract/notifications/mail';
import { readSettings } from '@server/app/settings';
import { claimJob } from '@server/platform/jobs/claims';
import { deleteFailedJobsJob } from '@server/platform/jobs/queue';
import { queueMail } from '@server/platform/mail/queueMail';
import { sendMailJob } from '@server/platform/mail/smtp';
import { withTransaction } from '@server/platform/transaction';
import { eventually } from '@tests/support/eventually';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { startTestServer } from '@tests/support/server/startTestServer';
import type { TestClient } from '@tests/support/server/TestClient';
import { TestMailbox } from '@tests/support/server/TestMailbox';

const start = serverPerTest();
const ADMIN = 'admin@example.com';

const claimMail = (context) => claimJob(context, [sendMailJob]).then((claim) => claim?.row);

let mailbox: TestMailbox;

beforeEach(async () => {
  mailbox = await new TestMailbox().start();
});

afterEach(() => mailbox.stop());

async function startWithMail(environment = {}) {
  const server = await start({
    environment: { SMTP_URL: mailbox.url, LOG_LEVEL: 'error', ...environment },
  });
  const admin = await server.signIn('admin');

  return { server, admin, sendTest: () => admin.post('/api/mail/test', {}) };
}

async function unsent(admin: TestClient) {
  return (await admin.get<Page<UnsentMail>>('/api/mail')).body.items;
}

function failure(admin: TestClient) {
  return eventually('a failure', async () => (await unsent(admin)).find((mail) => mail.lastError));
}

test('sends from MAIL_FROM with a link to PUBLIC_URL, and then deletes the email', async () => {
  const { server, sendTest } = await startWithMail({
    PUBLIC_URL: 'http://approvals.example.com',
    MAIL_FROM: 'Approvals <approvals@example.com>',
  });

  await sendTest();

  expect(await mailbox.waitForMail(ADMIN)).toMatchObject({
    from: '"Approvals" <approvals@example.com>',
    link: 'http://approvals.example.com/admin/mail',
  });

  const rows = server.context.db.selectFrom('jobs').selectAll().where('name', '=', 'mail.send');

  await eventually('an empty outbox', async () => (await rows.execute()).length === 0);
});

test('keeps mail while the SMTP server is down, and sends it when that is back', async () => {
  const { server, admin, sendTest } = await startWithMail();

  await mailbox.stop();
  expect((await sendTest()).status).toBe(204);
  expect(await failure(admin)).toMatchObject({ status: 'waiting', attempts: 1 });
  expect(await claimMail(server.context)).toBeUndefined();

  await mailbox.start();
  server.clock.advance(5);

  expect((await mailbox.waitForMail(ADMIN)).link).toBe(`${server.url}/admin/mail`);
});

test.each([
  [451, 'waiting'],
  [530, 'waiting'],
  [550, 'failed'],
])('shows an email rejected with %i as %s, and sends it on a retry', async (code, status) => {
  const { admin, sendTest } = await startWithMail();

  mailbox.fault = code;
  await sendTest();

  const mail = await failure(admin);

  expect(mail).toMatchObject({ status, to: ADMIN, lastError: expect.stringContaining(`${code}`) });

  mailbox.fault = undefined;
  expect((await admin.post(`/api/mail/${mail.id}/retry`, {})).status).toBe(204);
  await mailbox.waitForMail(ADMIN);
});

test('deletes rejected mail after 30 days, but never mail that is still waiting', async () => {
  const { server, admin, sendTest } = await startWithMail();

  mailbox.fault = 550;
  await sendTest();
  await failure(admin);
  mailbox.fault = 451;
  await sendTest();

  await deleteFailedJobsJob.run({
    ...server.context,
    now: () => server.clock.now() + 31 * 86_400_000,
  });

  expect(await unsent(admin)).toMatchObject([{ status: 'waiting' }]);
});

test('stops while the SMTP server hangs, and sends the email after the next start', async () => {
  const DATA_DIR = await mkdtemp(join(tmpdir(), 'countersign-test-'));
  const options = { environment: { DATA_DIR, SMTP_URL: mailbox.url } };
  const first = await startTestServer(options);

  mailbox.fault = 'hang';
  await (await first.signIn('admin')).post('/api/mail/test', {});
  await eventually('an offer', () => mailbox.offers === 1);
  await first.close();

  mailbox.fault = undefined;

  const second = await startTestServer(options);

  await mailbox.waitForMail(ADMIN);
  await second.close();
  await rm(DATA_DIR, { recursive: true });
});

describe('with no sender running', () => {
  const email = { subject: 'Hello', lead: 'Hello', action: { label: 'Open', path: '/' } };

  async function startIdle() {
    const server = await start();
    const context = { ...server.context, settings: readSettings({ SMTP_URL: mailbox.url }) };

    const queue = (afterwards = () => {}) =>
      withTransaction(context, async (tx) => {
        await queueMail(tx, { email: ADMIN, language: null }, () => email);
        afterwards();
      });

    return { server, context, queue };
  }

  test('only one of two workers claims an email, and the other takes over if the first dies', async () => {
    const { server, context, queue } = await startIdle();

    await queue();

    const claims = await Promise.all([claimMail(context), claimMail(context)]);

    expect(claims.filter(Boolean)).toHaveLength(1);

    server.clock.advance(15);
    expect(await claimMail(context)).toMatchObject({
      payload: expect.stringContaining(ADMIN),
      attempts: 2,
    });
  });

  test('a transaction that is rolled back sends no mail', async () => {
    const { context, queue } = await startIdle();

    await expect(
      queue(() => {
        throw new Error('Refused');
      }),
    ).rejects.toThrow('Refused');

    expect(await claimMail(context)).toBeUndefined();
  });
});

test('keeps the text of a waiting email encrypted', async () => {
  await mailbox.stop();
  const { server, admin } = await startWithMail();
  const email = {
    subject: 'Hello',
    lead: 'Hello',
    action: { label: 'Open', path: '/open-sesame' },
  };

  await withTransaction(server.context, (tx) =>
    queueMail(tx, { email: ADMIN, language: null }, () => email),
  );

  expect(await unsent(admin)).toHaveLength(1);
  expect(
    JSON.stringify(
      await server.context.db
        .selectFrom('jobs')
        .selectAll()
        .where('name', '=', 'mail.send')
        .execute(),
    ),
  ).not.toContain('open-sesame');
});

test('rejects a test email with no SMTP_URL, and shows the outbox to admins only', async () => {
  const server = await start();
  const admin = await server.signIn('admin');
  const approver = await server.signIn('approver');

  expect((await admin.post('/api/mail/test', {})).body.code).toBe('mail_not_set_up');
  expect((await admin.post('/api/mail/unknown/retry', {})).status).toBe(404);
  expect((await approver.get('/api/mail')).status).toBe(403);
  expect((await approver.post('/api/mail/test', {})).status).toBe(403);
});

test('reports an invalid SMTP_URL without printing its password', () => {
  expect(() => readSettings({ SMTP_URL: 'user:secret@mail.example.com' })).toThrow(
    /^SMTP_URL must be (?!.*secret)/,
  );
});
