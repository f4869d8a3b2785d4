import { randomBytes } from 'node:crypto';

import { strToU8, zipSync } from 'fflate';
import sharp from 'sharp';

import { enqueue } from '@server/platform/jobs/queue';
import { withTransaction } from '@server/platform/transaction';
import { eventually } from '@tests/support/eventually';
import { readSample } from '@tests/support/readSample';
import { RED_PDF } from '@tests/support/redPdf';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { detectTypesJob } from './describeContent';
import { renderInProcess } from './renderInProcess';

const startServer = serverPerTest();

async function start() {
  const server = await startServer();

  return { server, requester: await server.signIn('requester') };
}

test.each([
  ['IMG_0001.HEIC', 'image/heic', 1],
  ['scan-2-pages.tif', 'image/tiff', 2],
  ['over-64k.tif.gz', 'image/tiff', 1],
  ['leading-newline.pdf', 'application/pdf', 3],
])(
  'an approver sees every page of %s, and the original is unchanged',
  async (name, type, count) => {
    const { server, requester } = await start();
    const approver = await server.signIn('approver');
    const file = (await requester.upload(name, readSample(name))).body;
    const statuses = async (...paths: string[]) =>
      Promise.all(
        paths.map(async (path) => (await approver.get(`/api/files/${file.id}/${path}`)).status),
      );

    expect(await statuses('pages', 'pages/1')).toEqual([404, 404]);
    await requester.fileRequest({ fileIds: [file.id] });

    const pages = (await approver.get(`/api/files/${file.id}/pages`)).body;

    expect([file.type, pages.count, pages.urls.length]).toEqual([type, count, count]);

    for (const url of [file.thumbnailUrl, ...pages.urls]) {
      expect(await sharp((await approver.get(url)).bytes).metadata()).toMatchObject({
        format: 'webp',
      });
    }

    expect(await statuses(`pages/${count + 1}`, 'pages/0')).toEqual([404, 400]);
    expect((await approver.get(file.url)).bytes).toEqual(readSample(name));
  },
);

test('a PDF with stray bytes before its header is drawn in its colours', async () => {
  const { requester } = await start();
  const file = (await requester.upload('red', `\uFEFFWarning: sample\r\n${RED_PDF}`)).body;
  const { dominant } = await sharp((await requester.get(file.thumbnailUrl)).bytes).stats();

  expect(dominant).toEqual({ r: 248, g: 8, b: 8 });
});

test('a damaged file has no pages, and stays as it was', async () => {
  const { requester } = await start();
  const file = (await requester.upload('a.pdf', '%PDF-1.4 and no more')).body;

  expect((await requester.get(`/api/files/${file.id}/pages`)).body).toEqual({ count: 0, urls: [] });
  expect((await requester.get(file.thumbnailUrl)).status).toBe(404);
  expect((await requester.get(file.url)).bytes.toString()).toBe('%PDF-1.4 and no more');
});

test.each([
  [{}, true],
  [{ maxMemoryBytes: 1 }, false],
  [{ maxMs: 1 }, false],
])('with the limits %j, rendering succeeds: %s', async (limit, succeeds) => {
  const { server, requester } = await start();
  const { id, type } = (await requester.upload('red', RED_PDF)).body;
  const page = await server.context.storage.withLocalFile(id, (path) =>
    renderInProcess({ path, type, page: 1, edge: 2000, ...limit }),
  );

  expect(page !== null).toBe(succeeds);
});

test('text, mail and Office files get their types', async () => {
  const { requester } = await start();
  const compound = (stream: string) =>
    Buffer.concat([
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      Buffer.alloc(200_000),
      Buffer.from(`${stream}\0`, 'utf16le'),
    ]);
  const files: [string, string | Buffer, string][] = [
    ['notes', readSample('notes-utf16.txt'), 'text/plain'],
    ['big-endian', Buffer.from('Sample notes', 'utf16le').swap16(), 'text/plain'],
    ['legacy.csv', readSample('german-name-vorname.csv'), 'text/plain'],
    ['about-pdf.txt', 'A file starts with %PDF-1.4.', 'text/plain'],
    [
      'mail',
      'Received: by x\r\nFrom: a@example.com\r\nSubject: Sample\r\n\r\n<script>',
      'message/rfc822',
    ],
    ['mail', compound('__substg1.0_0037001F'), 'application/vnd.ms-outlook'],
    ['letter.xls', compound('WordDocument'), 'application/msword'],
    ['sheet', compound('Workbook'), 'application/vnd.ms-excel'],
    [
      'late',
      Buffer.from(
        zipSync({ 'media/a.png': randomBytes(200_000), 'word/document.xml': strToU8('<a/>') }),
      ),
      'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    ],
    ['not.docx', Buffer.from(zipSync({ 'a.txt': strToU8('a') })), 'application/zip'],
  ];

  for (const [name, content, type] of files) {
    const file = (await requester.upload(name, content)).body;

    expect([name, file.type]).toEqual([name, type]);
    expect((await requester.get(file.url)).headers.get('content-disposition')).toMatch(
      /^attachment/,
    );
  }
});

test('the job that an upgrade queues gives a stored file its type and thumbnail', async () => {
  const { server, requester } = await start();
  const { id } = (await requester.upload('scan', readSample('over-64k.tif.gz'))).body;

  await server.context.db.updateTable('files').set({ type: 'application/octet-stream' }).execute();
  await withTransaction(server.context, (tx) => enqueue(tx, detectTypesJob, [{}]));

  await eventually(
    'the job',
    async () => (await requester.get(`/api/files/${id}`)).body.thumbnailUrl ?? false,
  );

  expect((await requester.get(`/api/files/${id}/thumbnail`)).status).toBe(200);
});

test("a direction override cannot disguise a download's ending", async () => {
  const { requester } = await start();
  const { url } = (await requester.upload('invoice\u202Efdp.exe', 'sample')).body;

  expect((await requester.get(url)).headers.get('content-disposition')).toMatch(
    /filename="?invoicefdp\.exe"?$/,
  );
});
