import { parse as parseDisposition } from 'content-disposition';

import { serverPerTest } from '@tests/support/server/serverPerTest';
import { storedKeys } from '@tests/support/server/storedBytes';

const startServer = serverPerTest();

async function start() {
  const server = await startServer();
  const requester = await server.signIn('requester');
  const file = (await requester.upload('quote.txt', 'content')).body;

  return { server, requester, file, path: `/api/files/${file.id}` };
}

function rename(client, path, name) {
  return client.send(path, {
    method: 'PATCH',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name }),
  });
}

async function downloadName(client, { url }) {
  const { headers } = await client.get(url);

  return parseDisposition(headers.get('content-disposition')).parameters.filename;
}

test.each([
  ['newest', ['apple', 'Scan 2', 'Éclair', 'scan 10', 'quote.txt']],
  ['oldest', ['quote.txt', 'scan 10', 'Éclair', 'Scan 2', 'apple']],
  ['name', ['apple', 'Éclair', 'quote.txt', 'Scan 2', 'scan 10']],
  ['largest', ['Éclair', 'quote.txt', 'apple', 'scan 10', 'Scan 2']],
])('sorted by %s, paging works in both directions', async (sort, names) => {
  const { requester } = await start();

  for (const [name, size] of Object.entries({ 'scan 10': 2, Éclair: 10, 'Scan 2': 1, apple: 2 })) {
    await requester.upload(name, 'x'.repeat(size));
  }

  const read = async (cursor = '') =>
    (await requester.get(`/api/files?sort=${sort}&limit=2&cursor=${cursor}`)).body;
  const first = await read();
  const second = await read(first.nextCursor);
  const third = await read(second.nextCursor);

  expect([first, second, third].flatMap(({ items }) => items.map(({ name }) => name))).toEqual(
    names,
  );
  expect(third.nextCursor).toBeNull();
  expect(await read(third.previousCursor)).toEqual(second);
});

test('a cursor from a sort by name is rejected in a sort by size', async () => {
  const { requester } = await start();

  await requester.upload('second', '');

  const { nextCursor } = (await requester.get('/api/files?sort=name&limit=1')).body;
  const { body } = await requester.get(`/api/files?sort=largest&cursor=${nextCursor}`);

  expect(body.errors).toMatchObject([{ field: 'cursor' }]);
});

test('a renamed file is found and downloaded under its new name', async () => {
  const { requester, file, path } = await start();

  const { body } = await rename(requester, path, ' Größe 😀.html ');

  expect(body).toEqual({ ...file, name: 'Größe 😀.html', isAttached: false });
  expect((await requester.get('/api/files?q=GRÖSSE')).body.items).toEqual([body]);
  expect((await requester.get('/api/files?q=quote')).body.items).toEqual([]);
  expect(await downloadName(requester, file)).toBe('Größe 😀.html');
});

test.each(['', '  ', 'a/b', 'a\\b', 'a\nb', 'n'.repeat(256)])(
  '%j is not a valid name',
  async (name) => {
    const { requester, path } = await start();

    expect((await rename(requester, path, name)).body.errors).toMatchObject([{ field: 'name' }]);
  },
);

test('a request and its approver keep the name that a file was filed with', async () => {
  const { server, requester, file, path } = await start();
  const approver = await server.signIn('approver');
  const request = (await requester.fileRequest({ fileIds: [file.id] })).body;

  expect((await rename(requester, path, 'other.txt')).body.name).toBe('other.txt');

  expect((await approver.get(`/api/requests/${request.id}`)).body.files).toEqual([file]);
  expect((await approver.get(path)).body.name).toBe('quote.txt');
  expect(await downloadName(approver, file)).toBe('quote.txt');
});

test('only the owner may rename or delete', async () => {
  const { server, requester, file, path } = await start();
  const admin = await server.signIn('admin');

  expect((await admin.get(path)).status).toBe(404);
  expect((await admin.delete(path)).status).toBe(404);

  await requester.fileRequest({ fileIds: [file.id] });

  expect((await rename(admin, path, 'mine')).status).toBe(404);
});

test('deleting removes the bytes, is audited, and may be repeated with its key', async () => {
  const { server, requester, file, path } = await start();
  const key = { 'idempotency-key': 'once' };

  expect((await requester.delete(path, key)).status).toBe(204);
  expect((await requester.delete(path, key)).status).toBe(204);

  const audit = await server.context.db
    .selectFrom('auditEntries')
    .select('action')
    .where('subjectId', '=', file.id)
    .orderBy('id')
    .execute();

  expect(audit).toEqual([{ action: 'file.uploaded' }, { action: 'file.deleted' }]);
  expect((await requester.get(file.url)).status).toBe(404);
  expect(await storedKeys(server)).toEqual([]);
});

test('a file that a request uses says so, and cannot be deleted', async () => {
  const { requester, file, path } = await start();

  await requester.fileRequest({ fileIds: [file.id] });

  expect((await requester.get('/api/files')).body.items).toMatchObject([{ isAttached: true }]);
  expect(await requester.delete(path)).toMatchObject({
    status: 409,
    body: { code: 'file_in_use' },
  });
  expect((await requester.get(file.url)).body).toBe('content');
});

test('when filing and deleting race, exactly one wins', async () => {
  const { requester } = await start();

  for (let round = 0; round < 10; round += 1) {
    const { id, url } = (await requester.upload('raced.txt', 'content')).body;

    const [filing, deletion] = await Promise.all([
      requester.fileRequest({ fileIds: [id] }),
      requester.delete(`/api/files/${id}`),
    ]);

    expect([
      [201, 409, 200],
      [400, 204, 404],
    ]).toContainEqual([filing.status, deletion.status, (await requester.get(url)).status]);
  }
});
