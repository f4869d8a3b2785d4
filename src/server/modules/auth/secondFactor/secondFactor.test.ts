import { readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

import { TEST_PASSWORD, type TestClient } from '@tests/support/server';
import { codeAt, enrol } from '@tests/support/server/authenticator';
import { onSqlite } from '@tests/support/server/onDatabase';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { dumpDatabase } from '@tests/support/server/testDatabase';

import { readSignInPolicy, writeSignInPolicy } from '../signInPolicy/signInPolicy';

const start = serverPerTest();

const PATH = '/api/account/second-factor';

const sendCode = (client: TestClient, code = '') =>
  client.post('/api/session/second-factor', { code });

async function enrolled() {
  const server = await start();
  const owner = await server.signIn('requester');
  const { key, recoveryCodes } = await enrol(owner, server.clock.now());

  async function challenged(remember = false) {
    const client = server.client();

    expect((await client.signIn('requester', TEST_PASSWORD, remember)).body).toMatchObject({
      status: 401,
      code: 'second_factor_required',
    });

    return client;
  }

  server.clock.advance(30);

  return {
    server,
    owner,
    key,
    recoveryCodes,
    challenged,
    code: () => codeAt(key, server.clock.now()),
  };
}

test('the password alone gives no session; the code does, and "Remember me" holds', async () => {
  const { challenged, code } = await enrolled();
  const client = await challenged(true);

  expect((await client.get('/api/session')).status).toBe(401);
  expect((await sendCode(client, code().replace(/^.../, '$& '))).body).toMatchObject({
    user: { username: 'requester' },
    expiresInSeconds: 30 * 86_400,
  });
  expect((await client.get('/api/requests')).status).toBe(200);
});

test('a code without the password, or five minutes after it, gives nothing', async () => {
  const { server, challenged, code } = await enrolled();
  const client = await challenged();

  expect((await sendCode(server.client(), code())).body.code).toBe('sign_in_timed_out');
  server.clock.advance(300);
  expect((await sendCode(client, code())).body.code).toBe('sign_in_timed_out');
});

test.each(['app', 'recovery'])(
  'of three concurrent sign-ins with the same %s code, one succeeds',
  async (kind) => {
    const { challenged, code, recoveryCodes } = await enrolled();
    const clients = [await challenged(), await challenged(), await challenged()];
    const sent = kind === 'app' ? code() : recoveryCodes[0]?.toUpperCase();

    const responses = await Promise.all(clients.map((client) => sendCode(client, sent)));

    expect(responses.map(({ status }) => status).sort()).toEqual([200, 403, 403]);
  },
);

test('the enrolment code, and one from a minute ago, are rejected', async () => {
  const { server, key, challenged } = await enrolled();
  const client = await challenged();

  expect((await sendCode(client, codeAt(key, server.clock.now() - 30_000))).status).toBe(403);
  server.clock.advance(120);
  expect((await sendCode(client, codeAt(key, server.clock.now() - 60_000))).status).toBe(403);
});

test('wrong codes are throttled, and entering the password again does not reset that', async () => {
  const { server, challenged, code } = await enrolled();

  for (let count = 0; count < 5; count += 1) {
    expect((await sendCode(await challenged(), 'wrong')).body.code).toBe('wrong_code');
  }

  const client = await challenged();

  expect((await sendCode(client, code())).status).toBe(429);
  server.clock.advance(10);
  expect((await sendCode(client, code())).status).toBe(200);
});

test('a key is active only after its first code, which ends other sessions and prevents replacing it', async () => {
  const server = await start();
  const owner = await server.signIn('requester');

  await owner.post(`${PATH}/key`, {});
  expect((await owner.post(PATH, { code: 'wrong' })).body.code).toBe('wrong_code');

  const other = await server.signIn('requester');

  await enrol(owner, server.clock.now());
  expect((await other.get('/api/session')).status).toBe(401);
  expect((await owner.post(`${PATH}/key`, {})).body.code).toBe('second_factor_changed');
});

test('new recovery codes replace the old, and after removal the password is enough', async () => {
  const { server, owner, challenged, recoveryCodes } = await enrolled();
  const { body } = await owner.post<{ recoveryCodes: string[] }>(`${PATH}/recovery-codes`, {});
  const client = await challenged();

  expect((await sendCode(client, recoveryCodes[0])).status).toBe(403);
  expect((await sendCode(client, body.recoveryCodes[0])).status).toBe(200);
  expect((await owner.get('/api/account/security')).body).toMatchObject({ recoveryCodesLeft: 9 });

  await owner.delete(PATH);
  expect((await server.client().signIn('requester')).status).toBe(200);
});

test('the database holds neither the key nor a recovery code, and the key file is private', async () => {
  const { server, key, recoveryCodes } = await enrolled();
  const stored = (await dumpDatabase(server.dataDir))
    .toString('latin1')
    .toLowerCase()
    .replaceAll('-', '');

  expect(stored).toContain('account.secondfactorenabled');

  for (const secret of [key, ...recoveryCodes]) {
    expect(stored).not.toContain(secret.toLowerCase().replaceAll('-', ''));
  }

  expect((await stat(join(server.dataDir, 'secret.key'))).mode & 0o777).toBe(0o600);
});

// On PostgreSQL a server with another key does not start.
onSqlite(
  'a lost secret key is reported, a recovery code still works, and SECRET_KEY restores it',
  async () => {
    const { server, code, recoveryCodes } = await enrolled();
    const keyFile = join(server.dataDir, 'secret.key');
    const SECRET_KEY = await readFile(keyFile, 'utf8');

    async function challengedAt(environment: object) {
      const client = (
        await start({ environment: { DATA_DIR: server.dataDir, ...environment } })
      ).client();

      await client.signIn('requester');

      return client;
    }

    await rm(keyFile);

    const client = await challengedAt({});

    expect((await sendCode(client, code())).body).toMatchObject({
      code: 'secret_unreadable',
      detail: expect.stringContaining('SECRET_KEY'),
    });
    expect((await sendCode(client, recoveryCodes[0])).status).toBe(200);
    expect((await sendCode(await challengedAt({ SECRET_KEY }), code())).status).toBe(200);
  },
);

test('if one is required, a user without one can only enrol, and their API token is blocked too', async () => {
  const server = await start();
  const { db } = server.context;
  const owner = await server.signIn('requester');
  const { body } = await owner.post<{ token: string }>('/api/account/tokens', {
    name: 'Script',
    expiresInDays: 1,
  });
  const script = server.client({ authorization: `Bearer ${body.token}` });

  await writeSignInPolicy(db, { ...(await readSignInPolicy(db)), requireSecondFactor: true });

  expect((await owner.signIn('requester')).body.mustEnrol).toBe(true);

  for (const client of [owner, script]) {
    expect((await client.get('/api/requests')).body.code).toBe('enrolment_required');
    expect((await client.upload('a.txt', 'a')).status).toBe(403);
  }

  await enrol(owner, server.clock.now());

  for (const client of [owner, script]) {
    expect((await client.fileRequest()).status).toBe(201);
  }
});
