import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

import { BUILT_SERVER, DIST } from '@tests/support/server/ServerProcess';
import { TestClient } from '@tests/support/server/TestClient';

import { expect, test } from '../support/test';

const password = 'lantern orchard vivid kettle';

function countersign(dataDir: string, ...words: string[]) {
  return spawnSync(process.execPath, [BUILT_SERVER, ...words], {
    env: { DATA_DIR: dataDir },
    cwd: DIST,
    encoding: 'utf8',
  });
}

test('a locked-out admin regains access with the command, while the server is running', async ({
  server,
  dataDir,
}) => {
  const client = new TestClient(server.url);

  const complete = async (output: string) => {
    const token = new RegExp(`${server.url}/reset-password#token=(\\S+)`).exec(output)?.[1];

    return (await client.post('/api/password-reset/completion', { token, password })).status;
  };

  await server.inDatabase(async (db) => {
    const admin = db.selectFrom('users').select('id').where('username', '=', 'admin');

    await db
      .insertInto('secondFactors')
      .values({ userId: admin, secret: 'lost', enabledAt: 1, lastStep: 0 })
      .execute();
  });

  const first = countersign(dataDir, 'reset-password', 'Admin@Example.com').stdout;

  expect(first).toContain('The second factor is still needed');
  expect([await complete(first), await complete(first)]).toEqual([204, 403]);
  expect((await client.signIn('admin', password)).body).toMatchObject({
    code: 'second_factor_required',
  });

  countersign(dataDir, 'reset-password', 'admin@example.com', '--clear-second-factor');

  expect((await client.signIn('admin', password)).status).toBe(200);
});

test('the command explains what is wrong, and creates no data folder', async ({
  server,
  dataDir,
}) => {
  const elsewhere = path.join(dataDir, 'elsewhere');

  await server.inDatabase((db) => db.updateTable('users').set({ deactivatedAt: 1 }).execute());

  expect([
    countersign(dataDir, 'reset-password', 'nobody@example.com'),
    countersign(dataDir, 'reset-password', 'admin@example.com'),
    countersign(elsewhere, 'reset-password', 'admin@example.com'),
  ]).toMatchObject([
    { status: 1, stderr: 'No user has the address "nobody@example.com".\n' },
    { status: 1, stderr: expect.stringContaining('admin@example.com is deactivated') },
    { status: 1, stderr: expect.stringContaining('There is no Countersign database') },
  ]);
  expect(existsSync(elsewhere)).toBe(false);
  expect(countersign(dataDir, '--help').stdout).toContain('reset-password EMAIL');
});
