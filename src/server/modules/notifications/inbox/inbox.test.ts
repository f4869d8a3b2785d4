import type { JobRow } from '@server/platform/db/tables';
import { eventually } from '@tests/support/eventually';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { actOn } from '@tests/support/server/approvalFixture';
import { addCompany, approve, file, inboxOf, read } from '@tests/support/server/companyFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { TestMailbox } from '@tests/support/server/TestMailbox';

import { digestJob } from './digestJob';

const defer = cleanUpAfterEach();
const start = serverPerTest();

async function setUp(options?: Parameters<typeof start>[0]) {
  const server = await start(options);
  const company = await addCompany(server, {
    ann: 'requester',
    bob: 'approver',
    cat: 'approver',
    dan: 'requester',
  });
  const type = await company.addType([{ userIds: [company.bob.id, company.cat.id] }]);

  return { server, ...company, type, request: await file(company.ann, type) };
}

test('a question reaches the requester, and the answer those in the conversation', async () => {
  const { ann, bob, cat, request } = await setUp();

  await actOn(bob.client, request, 'comments', { comment: 'Which model?' });
  await actOn(ann.client, request, 'comments', { comment: 'The small one.' });

  expect([await inboxOf(ann), await inboxOf(bob), await inboxOf(cat)]).toEqual([
    ['commented'],
    ['waiting', 'commented'],
    ['waiting'],
  ]);
});

test('a decision marks as read what asked for it, and nothing else', async () => {
  const { ann, bob, type, request } = await setUp();
  const other = await file(ann, type);

  await actOn(ann.client, request, 'comments', { comment: 'Thanks, @bob.' });
  await approve(bob, request);

  expect((await bob.client.get('/api/notifications?unread=true')).body.items).toMatchObject([
    { reason: 'mentioned', request: { id: request.id } },
    { reason: 'waiting', request: { id: other.id } },
  ]);
});

test('a mention gives access only when asked to, and the timeline shows it', async () => {
  const { ann, cat, dan, request } = await setUp();
  const mention = { comment: 'Look', mentionIds: [dan.id] };

  await actOn(ann.client, request, 'comments', { comment: 'Ask @cat or @dan.' });

  expect((await actOn(ann.client, request, 'comments', mention)).body.errors).toMatchObject([
    { code: 'cannot_read', params: { name: expect.any(String), limit: expect.any(String) } },
  ]);
  expect([await inboxOf(cat), await inboxOf(dan), (await read(dan, request)).status]).toEqual([
    ['waiting', 'mentioned'],
    [],
    404,
  ]);

  await actOn(ann.client, request, 'comments', { ...mention, share: true });

  expect(await inboxOf(dan)).toEqual(['mentioned']);
  expect((await read(dan, request)).body.timeline.at(-2)).toMatchObject({
    kind: 'shared',
    assignee: { id: dan.id },
  });
});

test('a watcher hears of the outcome, and only a reader can watch', async () => {
  const { bob, cat, dan, request } = await setUp();

  await actOn(cat.client, request, 'watch');
  await approve(bob, request);

  expect(await inboxOf(cat)).toEqual(['waiting', 'approved']);
  expect((await actOn(dan.client, request, 'watch')).status).toBe(404);
});

test('each person gets mail at once, one digest a day, or none', async () => {
  const mailbox = await new TestMailbox().start();

  defer(() => mailbox.stop());

  let time = Date.parse('2026-03-02T08:50Z');
  const { server, ann, bob, cat, type } = await setUp({
    now: () => time,
    environment: { SMTP_URL: mailbox.url },
  });
  const sendDigests = () =>
    digestJob.run(server.context, {} as JobRow, new AbortController().signal);
  const outbox = server.context.db.selectFrom('jobs').select('id').where('name', '=', 'mail.send');
  const mailIsSent = () =>
    eventually('an empty outbox', async () => !(await outbox.executeTakeFirst()));

  await bob.client.put('/api/account/mail', { mail: 'digest' });
  await cat.client.put('/api/account/mail', { mail: 'none' });
  await file(ann, type);
  await file(ann, type);
  await sendDigests();
  // A mail that is being sent when the clock jumps would lose its claim, and be sent again.
  await mailIsSent();
  time += 15 * 60_000;
  await sendDigests();
  await file(ann, type);
  await sendDigests();
  await mailIsSent();

  expect(mailbox.mails.map(({ to, subject }) => `${to.join()} ${subject}`).sort()).toEqual([
    'bob@example.com To decide: #1 Desk lamp',
    'bob@example.com Your daily digest (2)',
    'cat@example.com To decide: #1 Desk lamp',
  ]);
  expect(await inboxOf(cat)).toHaveLength(4);
});
