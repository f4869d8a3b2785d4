import { readdir } from 'node:fs/promises';
import path from 'node:path';

import { strToU8, zipSync } from 'fflate';
import sharp from 'sharp';

import { flood, floodWithFile, MIB } from '@tests/support/load/flood';
import type { ServerProcess } from '@tests/support/server/ServerProcess';
import { TestClient } from '@tests/support/server/TestClient';
import { TusClient } from '@tests/support/server/TusClient';

import { expect, test } from '../support/test';

const MEMORY_MIB = 512;
const FILE_BYTES = 32 * MIB;
const FAR_OVER_BYTES = 8 * 1024 * MIB;

/** What socket buffers can hold. A rejection within this many bytes has not read the body. */
const IN_TRANSIT_BYTES = 128 * MIB;

const JSON_TYPE = { 'content-type': 'application/json' };

/** Without this, the encoder buffers the whole image. */
const BASELINE = { optimiseCoding: false };

test.slow();

// The cluster tests cover a file at the default limit.
test.use({
  settings: { MAX_UPLOAD_BYTES: String(FILE_BYTES) },
  serverOptions: { memoryMib: MEMORY_MIB },
});

function stock(server: ServerProcess) {
  const tables = [
    'requests',
    'requestEvents',
    'files',
    'uploads',
    'users',
    'auditEntries',
  ] as const;

  return server.inDatabase(async (db) => [
    await readdir(path.join(server.dataDir, 'files')),
    ...(await Promise.all(
      tables.map((table) =>
        db
          .selectFrom(table)
          .select(({ fn }) => fn.countAll().as(table))
          .execute(),
      ),
    )),
  ]);
}

/** The error message must state the limit, and nothing may be stored. */
async function expectRejection(
  server: ServerProcess,
  limit: number,
  send: () => Promise<{ body: unknown; sent?: number }>,
) {
  const before = await stock(server);
  const { body, sent = 0 } = await send();

  expect(body).toMatchObject({
    code: expect.stringMatching(/^(too_|invalid_input|malformed_request)/),
    detail: expect.stringMatching(`\\b${limit}\\b`),
  });
  expect(sent).toBeLessThan(IN_TRANSIT_BYTES);
  expect(await stock(server)).toEqual(before);
}

/** Contains only what the server needs to read to reject it. */
function workbookOf(rows: number) {
  const row = '<row><c t="inlineStr"><is><t>ann@example.com</t></is></c></row>';
  const sheet = `<worksheet><sheetData>${row.repeat(rows)}</sheetData></worksheet>`;

  return zipSync(
    {
      'xl/workbook.xml': strToU8(
        '<workbook xmlns:r="r"><sheets><sheet name="Staff" r:id="one"/></sheets></workbook>',
      ),
      'xl/_rels/workbook.xml.rels': strToU8(
        '<Relationships><Relationship Id="one" Type="/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
      ),
      'xl/worksheets/sheet1.xml': strToU8(sheet),
    },
    { level: 1 },
  );
}

test('the limits of a body and of a request', async ({ server }) => {
  const requester = await server.signIn('requester');
  const headers = { ...JSON_TYPE, cookie: requester.cookieHeader };
  const url = `${server.url}/api/requests`;
  const head = '{"type":"purchase-order","title":"Lamp","amount":"1","ignored":';

  await test.step('1 MiB of JSON', async () => {
    const text = { headers, head: `${head}"`, tail: '"}' };
    const announced = { ...headers, 'content-length': String(FAR_OVER_BYTES) };

    expect((await flood(url, { ...text, bytes: MIB - head.length - 3 })).status).toBe(201);
    await expectRejection(server, MIB, () => flood(url, { ...text, bytes: FAR_OVER_BYTES }));
    await expectRejection(server, MIB, () => flood(url, { headers: announced, bytes: 4 * MIB }));
  });

  await test.step('nested 32 deep', async () => {
    const nest = (depth: number) =>
      flood(url, { headers, bytes: 0, head: `${head}${'['.repeat(depth)}${']'.repeat(depth)}}` });

    expect((await nest(31)).status).toBe(201);
    await expectRejection(server, 32, () => nest(500_000));
  });

  await test.step('a title of 200 characters, a description and a comment of 20,000', async () => {
    const [title, longest, farOver] = ['😀'.repeat(200), '😀'.repeat(20_000), 'x'.repeat(1e6)];
    const { body } = await requester.fileRequest({ title, description: longest });
    const postComment = (comment: string) =>
      requester.post(`/api/requests/${body.id}/comments`, { comment });

    expect(body).toMatchObject({ title, description: longest });
    expect((await postComment(longest)).body).toMatchObject({
      timeline: [{}, { comment: longest }],
    });
    await expectRejection(server, 200, () => requester.fileRequest({ title: farOver }));
    await expectRejection(server, 20_000, () => requester.fileRequest({ description: farOver }));
    await expectRejection(server, 20_000, () => postComment(farOver));
  });

  await test.step('100 attachments', async () => {
    const fileIds: string[] = [];

    while (fileIds.length < 100) {
      fileIds.push((await requester.upload(`${fileIds.length}.txt`, 'A quote')).body.id);
    }

    expect((await requester.fileRequest({ fileIds })).body.files).toHaveLength(100);

    for (const farOver of [Array(25_000).fill(fileIds[0]), Array(500_000).fill(0)]) {
      await expectRejection(server, 100, () => requester.fileRequest({ fileIds: farOver }));
    }
  });

  await test.step('200 rows in a page and in a bulk decision', async () => {
    const approver = await server.signIn('approver');
    const list = (limit: number) =>
      approver.get<{ items: { id: string; version: number }[] }>(
        `/api/requests?view=pending&limit=${limit}`,
      );
    const approve = (items: object[]) =>
      approver.post('/api/decisions', { decision: 'approve', items });

    for (let count = 0; count < 200; count += 1) {
      await requester.fileRequest();
    }

    const items = (await list(200)).body.items.map(({ id, version }) => ({ id, version }));

    await expectRejection(server, 200, () => list(1e9));
    await expectRejection(server, 200, () => approve(Array(75).fill(items).flat()));
    await expectRejection(server, 200, () => approve(Array(300_000).fill({})));
    expect((await approve(items)).body).toMatchObject({
      outcomes: Array(200).fill({ status: 'approved' }),
    });
  });
});

test('the limits of a file and of a thumbnail', async ({ server }) => {
  const requester = await server.signIn('requester');
  const tus = new TusClient(server.url, requester);
  const upload = (bytes: number) => floodWithFile(server.url, requester.cookieHeader, bytes);

  expect((await upload(FILE_BYTES)).body).toMatchObject({ size: FILE_BYTES });
  await expectRejection(server, FILE_BYTES, () => upload(FAR_OVER_BYTES));
  await expectRejection(server, FILE_BYTES, () => tus.post('large.bin', FAR_OVER_BYTES));

  async function uploadImage(side: number) {
    const create = { width: side, height: side, channels: 3, background: 'teal' } as const;
    const image = await sharp({ create, limitInputPixels: false }).jpeg(BASELINE).toBuffer();

    return (await requester.upload('plan.jpg', image)).body;
  }

  const { thumbnailUrl } = await uploadImage(10_000);
  const { bytes } = await requester.get(`${thumbnailUrl}`);

  expect(await sharp(bytes).metadata()).toMatchObject({ format: 'webp', width: 480 });

  const farOver = await uploadImage(20_000);

  expect(farOver).toMatchObject({ type: 'image/jpeg', thumbnailUrl: null });
  expect((await requester.get(`/api/files/${farOver.id}/thumbnail`)).status).toBe(404);
});

test('the limits of an import and of failed sign-ins', async ({ server }) => {
  const admin = await server.signIn('admin');
  const url = `${server.url}/api/users/import`;
  const headers = { 'content-type': 'text/csv', cookie: admin.cookieHeader };
  const send = (csv: string) =>
    flood<{ users: object[] }>(url, { headers, bytes: 0, head: `email,name\n${csv}` });

  await expectRejection(server, 10 * MIB, () => flood(url, { headers, bytes: FAR_OVER_BYTES }));
  await expectRejection(server, 50_000, () => send('a,b\n'.repeat(2_500_000)));

  await expectRejection(server, 50_000, () => send(`a${','.repeat(10_000_000)}`));
  await expectRejection(server, 50_000, () =>
    admin.send('/api/users/import', { method: 'POST', headers, body: workbookOf(600_000) }),
  );

  const endlessHeader = { headers, bytes: 0, head: `email${',a'.repeat(5_000_000)}` };

  expect((await flood(`${url}?dryRun=true`, endlessHeader)).body).toMatchObject({
    problems: [{ code: 'no_header' }],
  });

  // Both limits at once: 50,000 rows of 209 bytes.
  const rows = Array.from({ length: 50_000 }, (_row, at) =>
    `person${at}@example.com,Person `.padEnd(208, 'x').concat('\n'),
  );

  expect((await send(rows.join(''))).body.users).toHaveLength(50_000);

  const guess = () => new TestClient(server.url).signIn('approver', 'a wrong guess');

  for (let count = 0; count < 4; count += 1) {
    expect((await guess()).status).toBe(401);
  }

  expect((await new TestClient(server.url).signIn('approver')).status).toBe(200);

  const responses = await Promise.all(Array.from({ length: 200 }, guess));
  const refused = responses.filter(({ status }) => status === 429);

  expect(refused.length).toBeGreaterThanOrEqual(195);
  expect(refused[0].body).toMatchObject({ params: { seconds: expect.any(Number) } });
});
