import { parse } from 'csv-parse/sync';

import { withTransaction } from '@server/platform/transaction';
import type { TestClient } from '@tests/support/server';
import { defineType, signInAll } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { fileRequest } from '../workflow/fileRequest';

const start = serverPerTest();

async function exported(client: TestClient, query = '') {
  const { bytes } = await client.get(`/api/requests/export.csv?sort=oldest&${query}`);

  return parse<Record<string, string>>(bytes, { bom: true, columns: true });
}

test('text is exported as typed, with an invisible prefix where a spreadsheet would evaluate it', async () => {
  const { requester } = await signInAll(await start());

  for (const title of ['Müller', '報告', '=1+1', '@a', '007', 'a;-1', 'a, "b"\nc']) {
    await requester.fileRequest({ title });
  }

  const { bytes, headers } = await requester.get('/api/requests/export.csv');

  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(headers.get('content-disposition')).toBe('attachment; filename="requests-mine.csv"');
  expect((await exported(requester)).map(({ Title }) => Title)).toEqual([
    'Müller',
    '報告',
    '\u200B=1+1',
    '\u200B@a',
    '\u200B007',
    'a;\u200B-1',
    'a, "b"\nc',
  ]);
});

test('1 March stays 1 March in every time zone, under headers in the reader’s language', async () => {
  const { requester } = await signInAll(await start());

  await requester.fileRequest({ fields: { neededBy: '2026-03-01' } });

  for (const zone of ['America/Los_Angeles', 'Pacific/Auckland']) {
    expect(await exported(requester, `timeZone=${zone}`)).toMatchObject([
      { 'Needed by': '2026-03-01', Amount: '12.50', Currency: 'USD' },
    ]);
  }

  expect(await exported(requester, 'language=zh')).toMatchObject([
    { 类型: '采购单', 需求日期: '2026-03-01' },
  ]);
});

test('a field that was removed from its type is still exported', async () => {
  const { admin, requester } = await signInAll(await start());
  const definition = defineType({ fields: [{ name: 'code', kind: 'text', label: '=Code' }] });

  await admin.post('/api/request-types', { definition });
  await requester.fileRequest({ type: 'expense', fields: { code: '+x' } });
  await admin.put('/api/request-types/expense', { definition: defineType(), revision: 1 });

  expect(await exported(requester, 'type=expense')).toMatchObject([{ '\u200B=Code': '\u200B+x' }]);
});

test('an export holds each row of the filtered list once, and nothing that is hidden', async () => {
  const server = await start();
  const { approver, colleague } = await signInAll(server);
  const actor = await server.user('requester');
  const numbers = Array.from({ length: 450 }, (_, index) => String(index + 1));

  await withTransaction(server.context, async (tx) => {
    for (const amount of numbers) {
      await fileRequest({ ...tx, actor, at: 0 }, { type: 'work-order', title: 'Job', amount });
    }
  });

  const rows = await exported(approver, 'view=pending&maxAmount=420');

  expect(rows.map((row) => row.Number)).toEqual(numbers.slice(0, 420));
  expect(await exported(colleague, 'view=all')).toEqual([]);
}, 30_000);
