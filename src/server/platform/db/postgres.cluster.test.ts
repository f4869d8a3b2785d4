import { findFreePort } from '@tests/support/findFreePort';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { Postgres } from '@tests/support/services/Postgres';

const start = serverPerTest();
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
