import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import { actOn, signInAll } from '@tests/support/server/approvalFixture';
import { onSqlite } from '@tests/support/server/onDatabase';
import {
  approveAfterAnEdit,
  downloadRecord,
  readPdf,
  runVerify,
  unpack,
} from '@tests/support/server/recordFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

test("both forms follow the request's access rule", async () => {
  const server = await start();
  const { requester, colleague } = await signInAll(server);
  const { id } = (await requester.fileRequest()).body;

  for (const form of ['pdf', 'zip']) {
    const path = `/api/requests/${id}/record.${form}`;
    const { headers } = await requester.get(path);

    expect(headers.get('content-type')).toBe(`application/${form}`);
    expect(headers.get('content-disposition')).toBe(`attachment; filename="record-1.${form}"`);
    expect((await requester.send(path, { method: 'HEAD' })).status).toBe(200);
    expect((await requester.get(`${path}?language=xx`)).status).toBe(400);
    expect((await colleague.get(path)).status).toBe(404);
    expect((await server.client().get(path)).status).toBe(401);
  }
});

test("the PDF has every round, decision and digest, in the reader's language", async () => {
  const server = await start();
  const request = await approveAfterAnEdit(server);
  const admin = await server.signIn('admin');
  const { text } = await readPdf(admin, request);

  for (const expected of [
    'Round 1 of 2 (replaced by a later edit)',
    '1,200.50 USD',
    '1,100.00 USD',
    'Less?',
    `${(await server.user('approver')).name} approved this`,
    ...request.files.flatMap(({ name, sha256 }) => [name, sha256]),
  ]) {
    expect(text).toContain(expected);
  }

  expect((await readPdf(admin, request, '?language=zh')).text).toContain('批准了申请');
});

test('Chinese and European text is drawn, and for another script the PDF says that it cannot', async () => {
  const requester = await (await start()).signIn('requester');
  const european = 'Łódź, Gdańsk, Ærø, Ελλάδα, Київ, Iași, İğdır';

  const read = async (description: string) =>
    readPdf(requester, (await requester.fileRequest({ description })).body);

  const mixed = await read(`${european} 發票 喆 نحتاج طابعة Acme`);
  const ink = async (description: string) => (await read(description)).pages[0]?.ink ?? 0;

  expect(mixed.text).toContain(`${european} 發票 喆 [cannot be drawn: U+0646 U+062D`);
  expect(mixed.text).toMatch(/…\] Acme .* Some text has characters that this PDF cannot draw/);

  // Text can be extracted even from a font that draws nothing.
  expect(await ink('采购'.repeat(500))).toBeGreaterThan((await ink('.')) + 10_000);
});

test('long content goes on over pages, and none of it is lost', async () => {
  const { requester, approver } = await signInAll(await start());
  const lines = Array.from({ length: 200 }, (_, at) => ({
    item: `Part ${at}`,
    quantity: '2',
    unitPrice: '1.5',
  }));
  const { body } = await requester.fileRequest({ amount: undefined, fields: { lineItems: lines } });

  await actOn(approver, body, 'comments', { comment: 'Ж'.repeat(20_000) });

  const { text, pages } = await readPdf(requester, body);

  expect(pages.length).toBeGreaterThan(8);
  expect(text).toContain('200 Part 199 2 1.50 3.00 Total 600.00 USD');
  expect(text.match(/Ж/g)).toHaveLength(20_000);
});

test("the archive has each round's attachments once, under names that any zip tool keeps", async () => {
  const server = await start();
  const zip = await downloadRecord(await server.signIn('admin'), await approveAfterAnEdit(server));

  expect(Object.keys(unpack(zip))).toEqual([
    'record.pdf',
    'chain.jsonl',
    'attachments/001-Grosse.txt',
    'attachments/002.txt',
    'manifest.json',
    'manifest.sig',
  ]);
});

onSqlite(
  'an attachment that has changed or gone in storage never gives an intact record',
  async () => {
    const server = await start({ environment: { LOG_LEVEL: 'error' } });
    const request = await approveAfterAnEdit(server);
    const admin = await server.signIn('admin');
    const blob = join(server.dataDir, 'files', request.files[1]?.id ?? '');

    await writeFile(blob, 'A simple quote.');

    await expect(runVerify(await downloadRecord(admin, request))).rejects.toThrow(
      '001-Grosse.txt: it has been changed',
    );

    await rm(blob);
    await expect(downloadRecord(admin, request)).rejects.toThrow();
    expect((await admin.get('/api/ready')).status).toBe(200);
  },
);
