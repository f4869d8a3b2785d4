import { execFile } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

import type { RequestDetail } from '@contract/requests/requestDetail';
import { TEST_PASSWORD } from '@tests/support/server';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const PATH = '/api/account/tokens';

async function withToken(username: string, values = {}) {
  const server = await start();
  const owner = await server.signIn(username);
  const create = () =>
    owner.post<{ id: string; token: string }>(
      PATH,
      { name: 'Script', expiresInDays: 7, ...values },
      { 'idempotency-key': 'one' },
    );
  const { id, token } = (await create()).body;

  return {
    server,
    owner,
    create,
    id,
    token,
    script: server.client({ authorization: `Bearer ${token}` }),
  };
}

test('the example in the manual files a request with an attachment', async () => {
  const { server, owner, token } = await withToken('requester');
  const [, example = ''] =
    /```sh\n(.*?)```/s.exec(await readFile('docs/using/account.md', 'utf8')) ?? [];

  await writeFile(join(server.dataDir, 'quote.pdf'), 'A quote');

  const { stdout } = await promisify(execFile)('sh', ['-ec', example], {
    cwd: server.dataDir,
    env: { PATH: process.env.PATH, URL: server.url, TOKEN: token },
  });
  const { body } = await owner.get<RequestDetail>(`/api/requests/${JSON.parse(stdout).id}`);

  expect(body).toMatchObject({ title: 'Desk lamp', files: [{ name: 'quote.pdf', size: 7 }] });
});

test('a token’s secret is neither listed nor stored, and a retry creates no second token', async () => {
  const { server, owner, create, id } = await withToken('requester');
  const { token } = (await create()).body;
  const { body } = await owner.get(PATH);
  const stored = await Promise.all(
    (['apiTokens', 'idempotencyKeys', 'auditEntries'] as const).map((table) =>
      server.context.db.selectFrom(table).selectAll().execute(),
    ),
  );

  expect(body).toMatchObject({ items: [{ id, name: 'Script', usedAt: null }] });
  expect(JSON.stringify([body, stored])).not.toContain(token);
  expect((await server.client({ authorization: `Bearer ${token}` }).fileRequest()).status).toBe(
    201,
  );
});

test('a scoped token has only its listed permissions, and cannot list one that its owner lacks', async () => {
  const { owner, script } = await withToken('requester', { permissions: ['files.upload'] });

  expect((await script.upload('a.txt', 'a')).status).toBe(201);
  expect((await script.fileRequest()).status).toBe(403);
  expect(
    (await owner.post(PATH, { name: 'More', expiresInDays: 1, permissions: ['audit.read'] }))
      .status,
  ).toBe(403);
});

test('a token loses the permissions that its owner loses, and stops working with their account', async () => {
  const { server, script } = await withToken('admin', { permissions: ['audit.read'] });
  const admin = server.context.db.updateTable('users').where('username', '=', 'admin');

  expect((await script.get('/api/audit')).status).toBe(200);
  await admin.set({ role: 'requester' }).execute();
  expect((await script.get('/api/audit')).status).toBe(403);
  await admin.set({ deactivatedAt: 1 }).execute();
  expect((await script.get('/api/requests')).status).toBe(401);
});

test('a token expires', async () => {
  const { server, script } = await withToken('requester');

  server.clock.advance(7 * 86_400 - 1);
  expect((await script.get('/api/requests')).status).toBe(200);
  server.clock.advance(1);
  expect((await script.get('/api/requests')).status).toBe(401);
});

test('its owner can revoke it, and a colleague cannot', async () => {
  const { server, owner, id, script } = await withToken('requester');

  expect((await (await server.signIn('colleague')).delete(`${PATH}/${id}`)).status).toBe(404);
  expect((await owner.delete(`${PATH}/${id}`)).status).toBe(204);
  expect((await script.get('/api/requests')).status).toBe(401);
});

test('a token cannot make tokens, change the account or confirm, even with the password', async () => {
  const { script } = await withToken('admin');

  const responses = [
    await script.post(PATH, { name: 'More', expiresInDays: 1 }),
    await script.patch('/api/account', { name: 'Other' }),
    await script.post('/api/session/confirmation', { password: TEST_PASSWORD }),
  ];

  expect(responses.map(({ body }) => body.code)).toEqual(Array(3).fill('session_required'));
});
