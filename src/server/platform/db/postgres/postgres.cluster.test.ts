import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';

import { sql } from 'kysely';

import { eventually } from '@tests/support/eventually';
import { findFreePort } from '@tests/support/findFreePort';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { Retrier } from '@tests/support/load/Retrier';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { makeCertificate } from '@tests/support/services/certificate';
import { findOwner, Postgres } from '@tests/support/services/Postgres';
import { TcpProxy } from '@tests/support/services/TcpProxy';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { lockKeys, withTransaction } from '../../transaction';
import { connectDatabase } from '../database';
import { describeWeakTls } from './postgresTls';

const start = serverPerTest();
const defer = cleanUpAfterEach();
const SECRET_KEY = 'a key that is only used in these tests';

let postgres: Postgres;

beforeAll(async () => {
  postgres = await Postgres.start('fsync=off');
}, 120_000);

afterAll(() => postgres.stop());

function startOn(DATABASE_URL: string, environment = {}, accounts = true) {
  return start({
    environment: { DATABASE_URL, SECRET_KEY, LOG_LEVEL: 'silent', ...environment },
    accounts,
  });
}

describe('a wrong DATABASE_URL is explained, without its password', () => {
  test('where nothing listens', async () => {
    const address = `127.0.0.1:${await findFreePort()}/countersign`;

    await expect(startOn(`postgres://ann:hunter2@${address}`)).rejects.toThrow(
      new Error(
        `The database ${address} in DATABASE_URL cannot be reached: nothing listens there.`,
      ),
    );
  });

  test('where the database does not exist', async () => {
    await expect(startOn(`${postgres.url}x`)).rejects.toThrow('"postgresx" does not exist.');
  });

  test('where its encoding is not UTF-8', async () => {
    const url = await postgres.createDatabase('encoding LATIN1 template template0');

    await expect(startOn(url)).rejects.toThrow('has the encoding LATIN1; create it with UTF8.');
  });

  test('where its user may not create tables', async () => {
    const url = new URL(await postgres.createDatabase());

    await postgres.query('create user guest');
    url.username = 'guest';

    await expect(startOn(url.href)).rejects.toThrow(/^The database cannot be used: permission/);
  });
});

test('a server with another secret key is rejected', async () => {
  const url = await postgres.createDatabase();

  await startOn(url);

  await expect(startOn(url, { SECRET_KEY: `${SECRET_KEY}?` })).rejects.toThrow(
    'another secret key',
  );
});

test('the setup link of either server works on the other, and then neither does', async () => {
  const url = await postgres.createDatabase();
  const first = await startOn(url, {}, false);
  const second = await startOn(url, {}, false);

  const setUpWith = (link = '') =>
    second.client().post('/api/setup', {
      token: link.split('token=')[1],
      name: 'Ann',
      email: 'ann@example.com',
      password: 'long enough to pass',
    });

  expect((await setUpWith(first.setupUrl)).status).toBe(201);
  expect((await setUpWith(second.setupUrl)).body.code).toBe('setup_link_invalid');
});

test('text sorts as in SQLite, whatever the locale of the database', async () => {
  const url = await postgres.createDatabase(
    `locale_provider icu icu_locale 'en' template template0`,
  );
  const server = await startOn(url);
  const requester = await server.signIn('requester');

  for (const name of ['a_z', 'a.z', 'a-z']) {
    await requester.upload(name, 'text');
  }

  const { body } = await requester.get('/api/files?sort=name');

  expect(body.items).toMatchObject([{ name: 'a-z' }, { name: 'a.z' }, { name: 'a_z' }]);
});

test('while the database is unavailable, calls get a retryable error, and then they work', async () => {
  const server = await startOn(await postgres.createDatabase());
  const requester = await server.signIn('requester');

  await postgres.halt();

  const rejected = await requester.fileRequest().finally(() => postgres.resume());

  expect(rejected.body).toMatchObject({ status: 503, code: 'unavailable' });
  expect(rejected.headers.get('retry-after')).toBe('1');
  expect((await requester.fileRequest()).status).toBe(201);
});

test('when the database turns read-only, calls and readiness say 503, and both recover', async () => {
  const server = await startOn(await postgres.createDatabase());
  const requester = await server.signIn('requester');
  const statuses = async () =>
    String([(await requester.fileRequest()).status, (await requester.get('/api/ready')).status]);

  for (const [isReadOnly, expected] of [
    ['on', '503,503'],
    ['off', '201,200'],
  ]) {
    await postgres.query(`alter system set default_transaction_read_only = ${isReadOnly}`);
    await postgres.query('select pg_reload_conf()');
    await eventually(expected, async () => (await statuses()) === expected);
  }

  expect(await statuses()).toBe('201,200');
});

test('a connection that has gone silent times out, and is replaced', async () => {
  const proxy = await TcpProxy.start(await postgres.createDatabase());

  defer(() => proxy[Symbol.asyncDispose]());

  const requester = await (await startOn(proxy.url)).signIn('requester');

  proxy.swallowOpenConnections();

  expect((await requester.get('/api/session')).status).toBe(503);
  expect(
    (await new Retrier().send('The session', () => requester.get('/api/session'))).status,
  ).toBe(200);
}, 120_000);

test('a deadlock is retried', async () => {
  const { context } = await startOn(await postgres.createDatabase());
  let holders = 0;

  const lockBoth = (first, second) =>
    withTransaction(
      context,
      async (tx) => {
        await lockKeys(tx, first);
        await tx.db.selectFrom('roles').select('key').execute();
        holders += 1;
        await eventually('both locks', () => holders >= 2);
        await lockKeys(tx, second);
      },
      { lock: 'shared' },
    );

  await Promise.all([lockBoth('a', 'b'), lockBoth('b', 'a')]);

  expect(holders).toBe(3);
});

test('sslmode means what it does in libpq, and a weak one is warned of', async () => {
  await using folder = await temporaryFolder();
  const stranger = makeCertificate(folder.path).certFile;

  async function outcomeOf(query, host = '127.0.0.1') {
    const db = connectDatabase({
      dataDir: '',
      databaseUrl: `${postgres.url.replace('127.0.0.1', host)}?${query}`,
    });
    const { rows } = await sql`select ssl from pg_stat_ssl where pid = pg_backend_pid()`
      .execute(db)
      .catch(() => ({}));

    await db.destroy();

    if (!rows) {
      return 'refused';
    }

    return rows[0].ssl ? 'tls' : 'plain';
  }

  expect([await outcomeOf('sslmode=prefer'), await outcomeOf('sslmode=require')]).toEqual([
    'plain',
    'refused',
  ]);

  const own = await postgres.useTls(true);
  const cases = [
    ['plain', 'sslmode=disable'],
    ['tls', 'sslmode=prefer'],
    ['tls', 'sslmode=require'],
    ['refused', `sslmode=require&sslrootcert=${stranger}`],
    ['tls', `sslmode=verify-ca&sslrootcert=${own}`, 'localhost'],
    ['refused', `sslmode=verify-full&sslrootcert=${own}`, 'localhost'],
    ['tls', `sslmode=verify-full&sslrootcert=${own}`],
    ['refused', 'sslmode=verify-full'],
    ['refused', 'sslrootcert=system'],
  ];

  for (const [expected, ...address] of cases) {
    expect([await outcomeOf(...address), ...address]).toEqual([expected, ...address]);
  }

  expect(describeWeakTls(`${postgres.url}?sslmode=require`)).toContain('verify-full');
  expect(describeWeakTls(`${postgres.url}?sslrootcert=system`)).toBeUndefined();
  await postgres.useTls(false);
}, 90_000);

test('PgBouncer in transaction mode is named at the start, and works with a direct address', async () => {
  await using folder = await temporaryFolder();
  const direct = await postgres.createDatabase();
  const port = await findFreePort();
  const pooled = Object.assign(new URL(direct), { port }).href;

  chmodSync(folder.path, 0o755);
  writeFileSync(
    `${folder.path}/pgbouncer.ini`,
    [
      '[databases]',
      `* = host=127.0.0.1 port=${new URL(direct).port} user=postgres`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = any',
      'pool_mode = transaction',
    ].join('\n'),
  );

  const pooler = spawn('pgbouncer', ['pgbouncer.ini'], {
    ...findOwner(),
    cwd: folder.path,
    stdio: 'ignore',
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });

  defer(() => void pooler.kill());
  await eventually('PgBouncer', () => postgres.query('select 1', pooled).catch(() => false));
  await expect(startOn(pooled)).rejects.toThrow(/PgBouncer.*DATABASE_DIRECT_URL/);

  const server = await startOn(pooled, { DATABASE_DIRECT_URL: direct });
  const heard = once(server.context.bus.events, 'message');

  expect((await (await server.signIn('requester')).fileRequest()).status).toBe(201);
  expect(await heard).toMatchObject([{ event: expect.anything() }]);
}, 60_000);
