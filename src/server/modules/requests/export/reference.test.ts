import { strFromU8, unzipSync } from 'fflate';

import { defineType } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

async function fileInSeries() {
  const admin = await (await start()).signIn('admin');
  const fields = [{ name: 'lines', kind: 'lineItems', label: 'Lines' }];
  const lines = [{ item: 'Desk', quantity: '1', unitPrice: '5' }];

  await admin.post('/api/request-types', { definition: defineType({ series: 'PO', fields }) });

  const file = async () =>
    (await admin.fileRequest({ type: 'expense', amount: '5', fields: { lines } })).body;

  await file();

  return { admin, request: await file() };
}

test('the workbook has the reference on both sheets, and the CSV only on request', async () => {
  const { admin, request } = await fileInSeries();
  const csv = async (query) =>
    (await admin.get(`/api/requests/export.csv?${query}`)).bytes.toString();
  const sheets = Object.entries(unzipSync((await admin.get('/api/requests/export.xlsx')).bytes))
    .filter(([name]) => name.includes('worksheets/'))
    .map(([, bytes]) => strFromU8(bytes));

  expect(await csv('')).toContain('Number,Type,');
  expect(await csv('')).not.toContain(request.reference);
  expect(await csv('reference=included')).toContain('Number,Reference,Type,');
  expect(await csv('reference=included')).toContain(
    `${request.number},${request.reference},Expense`,
  );
  expect(sheets.map((sheet) => sheet.includes(request.reference))).toEqual([true, true]);
});

test('a search for a reference or its end shows it as the match, also after an edit', async () => {
  const { admin, request } = await fileInSeries();
  const { id, reference, version } = request;
  const edit = { title: 'Edited', amount: '6', version };
  const expectFound = async (q) =>
    expect((await admin.get(`/api/requests?q=${q}`)).body.items).toMatchObject([
      { id, matches: [{ place: 'reference', text: reference }] },
    ]);

  for (const q of [reference, reference.toLowerCase(), reference.slice('PO-'.length)]) {
    await expectFound(q);
  }

  expect((await admin.put(`/api/requests/${id}`, edit)).status).toBe(200);
  await expectFound(reference);
});
