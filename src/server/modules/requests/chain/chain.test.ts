import { rotateSigningKeyCommand } from '@server/app/commands/rotateSigningKey';
import { readSettings } from '@server/app/settings';
import { enqueue } from '@server/platform/jobs/queue';
import { withTransaction } from '@server/platform/transaction';
import { eventually } from '@tests/support/eventually';
import { actOn, signInAll } from '@tests/support/server/approvalFixture';
import { backupFixturePerTest } from '@tests/support/server/backupFixture';
import { onboardingFixturePerTest } from '@tests/support/server/onboardingFixture';
import { onSqlite } from '@tests/support/server/onDatabase';
import {
  approveAfterAnEdit,
  downloadRecord,
  entriesOf,
  runVerify,
} from '@tests/support/server/recordFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { canonicalJson, type ChainEntry } from './format';
import { sealRequestsJob } from './sealRequests';
import { signingKeyOf } from './signingKeys';

const start = serverPerTest();
const startWithMail = onboardingFixturePerTest();
const newFixture = backupFixturePerTest();

const story = ({ previous, sealedAt, ...rest }: ChainEntry): object => rest;

test('canonical JSON sorts members by their UTF-16 code units', () => {
  expect(canonicalJson({ b: [1, null], 10: 'é\n', 9: true, a: undefined })).toBe(
    '{"10":"é\\n","9":true,"b":[1,null]}',
  );
});

test('every change is an entry, and a filing or an edit has the content and its digests', async () => {
  const server = await start();
  const request = await approveAfterAnEdit(server);
  const entries = entriesOf(await downloadRecord(await server.signIn('admin'), request));

  expect(entries.map(({ kind, status, content }) => [kind, status, content?.amount])).toEqual([
    ['filed', 'pending', '1200.50'],
    ['returned', 'returned', undefined],
    ['resubmitted', 'pending', '1100.00'],
    ['commented', 'pending', undefined],
    ['approved', 'pending', undefined],
    ['approved', 'approved', undefined],
  ]);

  expect(entries[2]?.content?.attachments).toEqual(
    request.files.map(({ name, size, sha256 }) => ({ name, size, sha256 })),
  );
});

test('changes made at once form one chain', async () => {
  const { requester, approver } = await signInAll(await start());
  const { body } = await requester.fileRequest();

  await Promise.all([
    ...Array.from({ length: 30 }, () => actOn(requester, body, 'comments', { comment: 'Well?' })),
    actOn(approver, body, 'decisions', { decision: 'approve' }),
  ]);

  expect(await runVerify(await downloadRecord(requester, body))).toMatch(/approved,[^]* 32\. /);
});

test('a stored request is sealed with the same story, by the job or at its next change', async () => {
  const server = await start();
  const { db } = server.context;
  const admin = await server.signIn('admin');
  const [first, second] = [await approveAfterAnEdit(server), await approveAfterAnEdit(server)];
  const before = entriesOf(await downloadRecord(admin, first));

  await db.deleteFrom('chainEntries').execute();
  await actOn(admin, second, 'cancellation', { comment: 'Not needed' });
  await withTransaction(server.context, (tx) => enqueue(tx, sealRequestsJob, [{}]));

  await eventually('the chain', () =>
    db
      .selectFrom('chainEntries')
      .select('hash')
      .where('requestId', '=', first.id)
      .executeTakeFirst(),
  );

  const sealed = await downloadRecord(admin, first);
  const changed = await downloadRecord(admin, second);

  expect(entriesOf(sealed).map(story)).toEqual(before.map(story));
  expect((await runVerify(sealed)).match(/sealed afterwards/g)).toHaveLength(6);
  expect((await runVerify(changed)).match(/sealed afterwards/g)).toHaveLength(6);
  expect(entriesOf(changed).slice(-2)).toMatchObject([
    { status: 'approved' },
    { kind: 'cancelled' },
  ]);
});

test("a decision's mail has the head, which shows a history that was rewritten", async () => {
  const { server, mailbox } = await startWithMail();
  const { requester, approver } = await signInAll(server);
  const { body } = await requester.fileRequest();

  await actOn(approver, body, 'decisions', { decision: 'reject', comment: 'No' });
  await actOn(requester, body, 'comments', { comment: 'A pity' });

  const { text } = await mailbox.waitForMail('requester@example.com', /rejected/i);
  const [head = ''] = /[\da-f]{64}/.exec(text) ?? [];
  const verify = async () => runVerify(await downloadRecord(requester, body), '--head', head);

  expect(await verify()).toContain('The expected head is entry 2.');
  await server.context.db.deleteFrom('chainEntries').execute();
  await expect(verify()).rejects.toThrow('The history has been rewritten');
});

test('the key is kept encrypted, rotates while the server runs, and comes back from a backup', async () => {
  const { site, folder } = await newFixture();
  const [original, restored] = [await site('original'), await site('restored')];
  const server = await original.start();
  const { requester, approver } = await signInAll(server);
  const { body } = await requester.fileRequest();
  const early = await downloadRecord(requester, body);
  const former = signingKeyOf(server.context).fingerprint;
  const printed = await rotateSigningKeyCommand(readSettings(original.environment));

  await actOn(approver, body, 'decisions', { decision: 'approve' });

  const late = await downloadRecord(requester, body);
  const [, current = ''] = entriesOf(late).map(({ key }) => key);
  const keys = await server.context.db.selectFrom('signingKeys').selectAll().execute();

  expect(printed).toContain(`now signs with the key ${current}`);
  expect(keys.flatMap(({ privateKey }) => privateKey ?? [])).toEqual([
    expect.stringMatching(/^[\w-]+$/),
  ]);
  expect(await runVerify(early, '--key', former)).toContain('intact');
  expect(await runVerify(late, '--key', former)).toMatch(`which succeeds:     ${former}`);
  expect(await runVerify(late, '--key', current)).not.toContain('Warning');
  await expect(runVerify(early, '--key', current)).rejects.toThrow('not by');

  await original.run('backup', folder);
  await restored.run('restore', folder);

  expect(
    (await (await (await restored.start()).signIn('requester')).get('/api/signing-keys')).body,
  ).toMatchObject({
    items: [
      { fingerprint: former, isCurrent: false },
      { fingerprint: current, isCurrent: true },
    ],
  });
});

onSqlite('work goes on under a new key when the secret key is lost', async () => {
  const site = await (await newFixture()).site('site', { SECRET_KEY: 'a'.repeat(43) });
  const { body } = await (await (await site.start()).signIn('requester')).fileRequest();

  await site.stop();
  site.environment.SECRET_KEY = 'b'.repeat(43);

  const approver = await (await site.start()).signIn('approver');

  await actOn(approver, body, 'decisions', { decision: 'approve' });
  expect(await runVerify(await downloadRecord(approver, body))).toMatch(
    /approved,[^]*lost that key/,
  );
});
