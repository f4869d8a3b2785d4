import { addSampleHistory } from '@server/modules/sampleData/sampleData';
import { withTransaction } from '@server/platform/transaction';
import { eventually } from '@tests/support/eventually';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import type { TestClient } from '@tests/support/server/TestClient';
import { TestMailbox } from '@tests/support/server/TestMailbox';

const start = serverPerTest();

let mailbox: TestMailbox;

beforeEach(async () => {
  mailbox = await new TestMailbox().start();
});

afterEach(() => mailbox.stop());

async function startOffice() {
  const server = await start({ environment: { SMTP_URL: mailbox.url } });
  const outbox = server.context.db.selectFrom('jobs').select('id').where('name', '=', 'mail.send');

  /** Everything sent since the last call. */
  async function delivered() {
    await eventually('an empty outbox', async () => !(await outbox.executeTakeFirst()));

    return mailbox.mails
      .splice(0)
      .map(({ to, subject }) => `${to.join().replace('@example.com', '')} ${subject}`)
      .sort();
  }

  return {
    server,
    delivered,
    admin: await server.signIn('admin'),
    approver: await server.signIn('approver'),
    requester: await server.signIn('requester'),
  };
}

function decide(
  client: TestClient,
  id: string,
  decision: string,
  version: number,
  comment?: string,
) {
  return client.post(`/api/requests/${id}/decisions`, { decision, version, comment });
}

test('emails whoever must act, and the author on each decision', async () => {
  const { delivered, admin, approver, requester } = await startOffice();
  const { id } = (await requester.fileRequest({ title: 'Van', amount: '5000' })).body;

  expect(await delivered()).toEqual(['admin To decide: #1 Van', 'approver To decide: #1 Van']);

  await decide(approver, id, 'return', 1);
  expect(await delivered()).toEqual(['requester Returned for changes: #1 Van']);

  await requester.put(`/api/requests/${id}`, {
    title: 'Van',
    amount: '4000',
    version: 2,
  });
  expect(await delivered()).toEqual([
    'admin To decide again: #1 Van',
    'approver To decide again: #1 Van',
  ]);

  await decide(approver, id, 'approve', 3);
  expect(await delivered()).toEqual([
    'admin To decide: #1 Van',
    'requester One step approved: #1 Van',
  ]);

  await requester.post(`/api/requests/${id}/comments`, { comment: 'Any news?' });
  await decide(admin, id, 'approve', 4);
  expect(await delivered()).toEqual(['approver New comment: #1 Van', 'requester Approved: #1 Van']);
});

test('emails the overseers about a stuck request, and then its new assignee', async () => {
  const { server, delivered, admin, requester } = await startOffice();
  const { id } = (await requester.fileRequest({ title: 'Van', amount: '5000' })).body;

  await delivered();
  await decide(admin, id, 'approve', 1);
  expect(await delivered()).toEqual(['admin Stuck: #1 Van', 'requester One step approved: #1 Van']);

  const userId = (await server.user('approver')).id;

  await admin.post(`/api/requests/${id}/reassignment`, { userId, version: 2 });
  expect(await delivered()).toEqual(['approver Handed to you: #1 Van']);
});

test("writes in each recipient's language, with the exact amount", async () => {
  const { approver, requester } = await startOffice();

  await approver.patch('/api/account', { language: 'zh' });
  await requester.fileRequest({ title: '報告', amount: '999999999999.990', currency: 'KWD' });

  expect(await mailbox.waitForMail('approver@example.com')).toMatchObject({
    subject: '待审批：#1 報告',
    text: expect.stringContaining('999,999,999,999.990 KWD'),
  });
  expect((await mailbox.waitForMail('admin@example.com')).subject).toBe('To decide: #1 報告');
});

test('escapes user input in the subject, the headers and the body', async () => {
  const { server, approver, requester } = await startOffice();
  const title = '<b>A&B</b> =?utf-8?q?x?=\r\nBcc: other@example.com';
  const { id } = (await requester.fileRequest({ title })).body;

  await decide(approver, id, 'reject', 1, '<img src=x>\n.\nNo');

  const mail = await mailbox.waitForMail('requester@example.com');

  expect(mail).toMatchObject({
    to: ['requester@example.com'],
    subject: 'Rejected: #1 <b>A&B</b> =?utf-8?q?x?= Bcc: other@example.com',
    text: expect.stringContaining('> <img src=x>\n> .\n> No'),
    link: `${server.url}/requests/${id}`,
  });
  expect(mail.headerNames).not.toContain('bcc');
  expect(mail.html).toContain('&#60;img src=x&#62;');
  expect(mail.html).not.toMatch(/<b>|<img/);
});

test('sends nothing for sample data', async () => {
  const { server, delivered } = await startOffice();

  const users = {
    admin: await server.user('admin'),
    approver: await server.user('approver'),
    requester: await server.user('requester'),
    colleague: await server.user('colleague'),
  };
  const userOptions = { nameSuffix: '', passwordHash: 'not used' };

  await withTransaction(server.context, (tx) => addSampleHistory(tx, users, userOptions));

  expect(await delivered()).toEqual([]);
});

test('queues nothing while there is no SMTP_URL', async () => {
  const server = await start();

  expect((await (await server.signIn('requester')).fileRequest()).status).toBe(201);
  expect((await (await server.signIn('admin')).get('/api/mail')).body).toMatchObject({ total: 0 });
});
