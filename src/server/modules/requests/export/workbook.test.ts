import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

import { strFromU8, unzipSync } from 'fflate';

import { readWorkbook } from '@server/modules/admin/userImport/files/readWorkbook';
import { writeWorkbook } from '@server/platform/lists/workbook/sendWorkbook';
import { fileSampleOrders } from '@tests/support/server/fileSampleOrders';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const startServer = serverPerTest();

async function setUp() {
  const server = await startServer();
  const admin = await server.signIn('admin');

  await fileSampleOrders(admin);

  return {
    server,
    download: async (path: string) =>
      (await admin.get(`/api/requests/${path}&type=expense&sort=oldest`)).bytes,
  };
}

const cellsOf = async (bytes: Buffer) =>
  Object.fromEntries(
    (await readWorkbook(bytes)).map(({ name, rows }) => [name, rows.map(({ cells }) => cells)]),
  );

test('the workbook has numbers, dates and text as such, a frozen header, and a sheet of line items', async () => {
  const { download } = await setUp();
  const bytes = await download('export.xlsx?view=all');
  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  const sheets = await cellsOf(bytes);

  expect(xml).toMatch(/<c r="E2" s="\d"><v>12.500<\/v>/);
  expect(xml).toMatch(/<c r="K2"[^>]*t="inlineStr"><is><t[^>]*>007</);
  expect(xml).toMatch(/<c r="L2" s="2"><v>46082</);
  expect(xml).toContain('state="frozen"');
  expect(xml).not.toMatch(/<f[ >]|\u200B/);
  expect(sheets.Requests.map((cells) => cells[2])).toEqual(['Title', '=1+1', 'Größe _x0041_ <&>']);
  expect(sheets['Line items'].map((cells) => cells[7])).toEqual([
    'Amount',
    '15.000',
    '-2.500',
    '1000.250',
  ]);
});

test('it holds only what the caller may read', async () => {
  const { server } = await setUp();
  const { bytes } = await (
    await server.signIn('requester')
  ).get('/api/requests/export.xlsx?view=all');

  expect(Object.values(await cellsOf(bytes)).map(({ length }) => length)).toEqual([1, 1]);
});

test('a full sheet goes on in another, a full cell is cut, and a long number stays exact as text', async () => {
  const rows = Readable.from([
    ['x'.repeat(40_000)],
    ['a\u0001b'],
    [{ figure: '1234567890123456.5' }],
  ]);
  const bytes = await buffer(writeWorkbook([{ name: 'List', headers: ['A'], rows }], 3));

  expect(await cellsOf(bytes)).toEqual({
    List: [['A'], [`${'x'.repeat(32_766)}…`], ['a\u0001b']],
    'List (2)': [['A'], ['1234567890123456.5']],
  });
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet2.xml'])).not.toContain('<v>');
});

test('the CSV takes a separator, a decimal mark and unmarked text, which still runs no formula', async () => {
  const { download } = await setUp();
  const [, line] = (
    await download('export.csv?separator=semicolon&decimalMark=comma&text=unmarked')
  )
    .toString()
    .split('\r\n');

  expect(line).toMatch(/^1;Expense;'=1\+1;Pending;12,500;KWD;.*;007;2026-03-01;/);
});

test('an unknown time zone falls back to UTC', async () => {
  const { download } = await setUp();

  expect((await download('export.csv?timeZone=Etc/Unknown')).toString()).toContain('Filed (UTC)');
});
