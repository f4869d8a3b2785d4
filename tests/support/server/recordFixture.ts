import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import { unzipSync, zipSync } from 'fflate';

import type { RequestDetail } from '@contract/requests/requestDetail';
import { readCommand, type Verification } from '@server/app/commands/commandLine';
import { verify } from '@server/app/commands/verify';
import type { ChainEntry } from '@server/modules/requests';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { actOn, signInAll } from './approvalFixture';
import type { TestServer } from './startTestServer';
import type { TestClient } from './TestClient';

/** The members of a zip file, by path. */
export type Members = Record<string, Buffer>;

export async function downloadRecord(client: TestClient, { id }: { id: string }): Promise<Buffer> {
  const { status, bytes } = await client.get(`/api/requests/${id}/record.zip`);

  if (status !== 200) {
    throw new Error(`The record was refused: ${bytes.toString()}`);
  }

  return bytes;
}

export function unpack(zip: Buffer): Members {
  return Object.fromEntries(
    Object.entries(unzipSync(zip)).map(([path, bytes]) => [path, Buffer.from(bytes)]),
  );
}

export function entriesOf(zip: Buffer): ChainEntry[] {
  return String(unpack(zip)['chain.jsonl'])
    .trimEnd()
    .split('\n')
    .map((line) => (JSON.parse(line) as { entry: ChainEntry }).entry);
}

/** PDFium needs a process that Jest has not wrapped. It prints each page's text and its dark pixels. */
const READ_PDF = `
  import { PDFiumLibrary } from '@hyzyla/pdfium';
  import { readFileSync } from 'node:fs';

  const document = await (await PDFiumLibrary.init()).loadDocument(readFileSync(0));
  const pages = [];

  for (const page of document.pages()) {
    const text = page.getText();
    const { data } = await page.render({ scale: 1, render: 'bitmap' });

    pages.push({ text, ink: data.filter((value) => value < 128).length });
  }

  console.log(JSON.stringify(pages));`;

export async function readPdf(
  client: TestClient,
  { id }: RequestDetail,
  query = '',
): Promise<{ pages: { text: string; ink: number }[]; text: string }> {
  const { bytes } = await client.get(`/api/requests/${id}/record.pdf${query}`);
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', READ_PDF], {
    input: bytes,
  });
  const pages = JSON.parse(output.toString()) as { text: string; ink: number }[];

  return { pages, text: pages.map(({ text }) => text.replace(/\s+/g, ' ')).join(' ') };
}

/** Runs `countersign verify`, and resolves to what it prints. */
export async function runVerify(record: Buffer | Members, ...options: string[]): Promise<string> {
  const { path, remove } = await temporaryFolder();
  const file = join(path, 'record.zip');

  await writeFile(file, Buffer.isBuffer(record) ? record : zipSync(record, { level: 1 }));

  return verify(readCommand(['verify', file, ...options]) as Verification).finally(remove);
}

/** Two rounds with an attachment each, a comment and two approvals: six entries. */
export async function approveAfterAnEdit(server: TestServer): Promise<RequestDetail> {
  const { admin, approver, requester } = await signInAll(server);
  const quote = (await requester.upload('Größe 報告.txt', 'A sample quote.')).body;
  const second = (await requester.upload('发票.txt', 'A better sample quote.')).body;

  let { body } = await requester.fileRequest({ amount: '1200.50', fileIds: [quote.id] });

  ({ body } = await actOn(approver, body, 'decisions', { decision: 'return', comment: 'Less?' }));

  ({ body } = await requester.put<RequestDetail>(`/api/requests/${body.id}`, {
    title: 'Oak desk',
    amount: '1100',
    version: body.version,
    fileIds: [second.id, quote.id],
  }));

  await actOn(requester, body, 'comments', { comment: 'Now "cheaper".\n谢谢' });
  ({ body } = await actOn(approver, body, 'decisions', { decision: 'approve' }));

  return (await actOn(admin, body, 'decisions', { decision: 'approve' })).body;
}
