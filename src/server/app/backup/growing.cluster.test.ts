import { randomBytes, randomUUID } from 'node:crypto';

import { addSampleData } from '@server/modules/sampleData/sampleData';
import { withTransaction } from '@server/platform/transaction';
import { codeAt, enrol } from '@tests/support/server/authenticator';
import { backupFixturePerTest } from '@tests/support/server/backupFixture';
import { Ceph } from '@tests/support/services/Ceph';
import { Postgres } from '@tests/support/services/Postgres';
import { S3Proxy } from '@tests/support/services/S3Proxy';

const newFixture = backupFixturePerTest();

const LISTS = ['/api/requests', '/api/requests?q=order', '/api/files', '/api/users', '/api/audit'];

let ceph, postgres, proxy;

beforeAll(async () => {
  ceph = await Ceph.start();
  postgres = await Postgres.start();
  proxy = await S3Proxy.start(ceph.url);
}, 200_000);

afterAll(() => Promise.all([ceph?.stop(), postgres?.stop(), proxy?.stop()]));

async function clusterEnvironment() {
  return {
    ...ceph.environment,
    S3_PREFIX: randomUUID(),
    DATABASE_URL: await postgres.createDatabase(),
  };
}

test('a site moves from SQLite and disk to PostgreSQL and S3, and back, row for row', async () => {
  const { site, folder } = await newFixture();
  const small = await site('small');
  const server = await small.start();
  const actor = await server.user('admin');
  const [admin, requester] = [await server.signIn('admin'), await server.signIn('requester')];
  const scan = randomBytes(20_000_000);

  await withTransaction(server.context, (tx) => addSampleData({ ...tx, actor }));

  const file = (await admin.upload('Größe 報告 😀.bin', scan)).body;
  const { key } = await enrol(requester, Date.now());
  const large = await site('large', await clusterEnvironment());

  await small.run('backup', folder);
  await large.run('restore', folder);

  const original = await small.dump();

  expect(original.requests.length).toBeGreaterThan(10);
  expect(await large.dump()).toEqual(original);
  expect((await large.run('check')).errors).toEqual([]);

  const grown = await large.start();
  const sameAdmin = grown.client({ cookie: admin.cookieHeader });
  const visitor = grown.client();

  for (const path of LISTS) {
    const { body } = await admin.get(path);

    expect(await sameAdmin.get(path)).toMatchObject({ status: 200, body });
  }

  expect((await sameAdmin.get(file.url)).bytes.equals(scan)).toBe(true);

  await visitor.signIn('requester');
  await visitor.post('/api/session/second-factor', { code: codeAt(key, Date.now() + 30_000) });

  expect((await visitor.fileRequest()).status).toBe(201);

  const smallAgain = await site('small again');

  await large.run('backup', `${folder}-2`);
  await smallAgain.run('restore', `${folder}-2`);

  expect(await smallAgain.dump()).toEqual(await large.dump());
}, 180_000);

test('an additional server needs only the database and the bucket, where it finds the key', async () => {
  const { site, folder } = await newFixture();
  const environment = await clusterEnvironment();
  const sites = [await site('one', environment), await site('two', environment)];
  const first = await sites[0].start();
  const { key } = await enrol(await first.signIn('requester'), Date.now());
  const visitor = (await sites[1].start()).client();

  await visitor.signIn('requester');
  await visitor.post('/api/session/second-factor', { code: codeAt(key, Date.now() + 30_000) });

  expect((await visitor.fileRequest()).status).toBe(201);
  expect((await sites[1].run('backup', folder)).summary).toContain('and the secret key');
}, 60_000);

test('an S3 outage fails a restore with a one-line error, and the next restore succeeds', async () => {
  const { site, folder } = await newFixture();
  const small = await site('small');
  const { id } = (await (await (await small.start()).signIn('admin')).upload('a', 'a')).body;
  const environment = { ...(await clusterEnvironment()), S3_ENDPOINT: proxy.url };
  const large = await site('large', environment);

  await small.run('backup', folder);
  proxy.decide = ({ method, url }) => (method === 'PUT' && url.includes(id) ? 'lose' : 'pass');

  await expect(large.run('restore', folder)).rejects.toThrow('The restore failed: S3 stopped');
  await expect(large.dump()).rejects.toThrow('There is no Countersign data in DATABASE_URL');

  proxy.decide = () => 'pass';
  await large.run('restore', folder);
  proxy.decide = ({ url }) => (url.includes(id) ? 503 : 'pass');

  await expect(large.run('check')).rejects.toThrow('The check failed: S3 stopped');
  await expect(large.run('backup', `${folder}-2`)).rejects.toThrow('The backup failed: S3 stopped');
}, 60_000);

test("another program's tables are neither replaced nor dropped", async () => {
  const { site, folder } = await newFixture();
  const small = await site('small');
  const environment = await clusterEnvironment();
  const large = await site('large', environment);
  const query = (text) => postgres.query(text, environment.DATABASE_URL);

  await small.start();
  await small.run('backup', folder);
  await query(`create table users as select 'theirs' as name`);

  await expect(large.run('restore', folder, '--force')).rejects.toThrow('"users" already exists');

  await query('alter table users rename to theirs');
  await large.run('restore', folder);
  await large.run('restore', folder, '--force');

  expect(await query('select * from theirs')).toEqual([{ name: 'theirs' }]);
}, 60_000);
