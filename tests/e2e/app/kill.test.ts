import { writeFile } from 'node:fs/promises';
import path from 'node:path';

import { sql } from 'kysely';

import { checkLedger, findMissingMail } from '@tests/support/load/checkLedger';
import { expectNothingLost } from '@tests/support/load/expectNothingLost';
import { readStoredData } from '@tests/support/load/readStoredData';
import { Workload } from '@tests/support/load/Workload';

import { mailTest as test } from '../support/mailTest';
import { expect } from '../support/test';

const KILLS = 6;

test('nothing acknowledged is lost or duplicated when the server is killed repeatedly', async ({
  server,
  mailbox,
}) => {
  test.slow();

  const workload = await Workload.prepare(server.url);

  for (let kills = 0; kills < KILLS; kills += 1) {
    await workload.runWithFault(async () => {
      await server.kill();
      await server.start();
    });
  }

  expect(workload.retrier.retries).toBeGreaterThan(KILLS);
  await expectNothingLost(workload.ledger, server.url, mailbox);
});

test('the ledger check reports every kind of discrepancy', async ({ server, mailbox }) => {
  const workload = await Workload.prepare(server.url);
  const { ledger } = workload;

  await workload.runWithFault(async () => undefined);
  await expectNothingLost(ledger, server.url, mailbox);

  const [undecided, unaudited, doubled, detached] = ledger.requests;
  const [damaged] = ledger.files;

  await writeFile(path.join(server.dataDir, 'files', damaged.id), 'damaged', { flag: 'r+' });
  await (await server.signIn('requester')).fileRequest({ title: doubled.title });
  await server.inDatabase(async (db) => {
    await sql`drop trigger audit_entries_refuse_delete`.execute(db);
    await db.deleteFrom('auditEntries').where('subjectId', '=', unaudited.id).execute();
    await db.deleteFrom('requestEvents').where('requestId', '=', undecided.id).execute();
    await db.deleteFrom('attachments').where('requestId', '=', detached.id).execute();
  });

  const findings = checkLedger(ledger, await readStoredData(server.url)).join('\n');

  expect(findings).toContain(`Lost: bytes of ${damaged.name}`);
  expect(findings).toContain(`Unexpected: request ${doubled.title}`);
  expect(findings).toContain(`Lost: audit entry request.filed ${unaudited.id}`);
  expect(findings).toMatch(new RegExp(`Lost: event (approved|rejected) ${undecided.title}`));
  expect(findings).toContain(`Lost: request ${detached.title}`);

  const others = mailbox.mails.filter(({ subject }) => !subject.endsWith(undecided.title));

  expect(findMissingMail(ledger, others)).toHaveLength(3);
});
