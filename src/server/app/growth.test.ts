import { sql } from 'kysely';

import { newUserRow } from '@server/modules/users';
import { insertMany } from '@server/platform/db/insertMany';
import { siteValue } from '@server/platform/db/siteValues';
import { withTransaction } from '@server/platform/transaction';
import { eventually } from '@tests/support/eventually';
import { findFreePort } from '@tests/support/findFreePort';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { dumpDatabase } from '@tests/support/server/testDatabase';

const start = serverPerTest();

test('an idempotency record stays small, however long the request’s timeline grows', async () => {
  const server = await start();
  const ann = await server.signIn('requester');
  const { id } = (await ann.fileRequest()).body;
  const comment = (key) =>
    ann.post(
      `/api/requests/${id}/comments`,
      { comment: 'x'.repeat(2000) },
      { 'idempotency-key': key },
    );

  for (let count = 0; count < 20; count++) {
    await comment(`key-${count}`);
  }

  const records = await server.context.db.selectFrom('idempotencyKeys').selectAll().execute();

  expect(JSON.stringify(records).length / records.length).toBeLessThan(300);
  expect((await comment('key-0')).body.timeline).toHaveLength(21);
});

test('a request can be filed for 33,000 approvers, who are all mailed', async () => {
  const server = await start({
    environment: { SMTP_URL: `smtp://127.0.0.1:${await findFreePort()}`, LOG_LEVEL: 'error' },
  });
  const { db } = server.context;
  const approvers = Array.from({ length: 33_000 }, (_, index) =>
    newUserRow(
      {
        email: `${index}@example.com`,
        name: `Sample ${index}`,
        role: 'approver',
        passwordHash: 'unused',
      },
      0,
    ),
  );

  await withTransaction(server.context, (tx) => insertMany(tx.db, 'users', approvers));

  expect((await (await server.signIn('requester')).fileRequest()).status).toBe(201);
  expect(
    (await sql`select count(*) as count from jobs where name = 'mail.send'`.execute(db)).rows[0]
      .count,
  ).toBeGreaterThan(33_000);
}, 180_000);

test('while one change is held and more wait than there are connections, reads go on', async () => {
  const server = await start();
  const ann = await server.signIn('requester');
  let release;
  const held = withTransaction(server.context, () => new Promise((resolve) => (release = resolve)));

  await eventually('the lock', () => release);
  // The next call then extends the session, which is a write too.
  server.clock.advance(120);

  const waiting = Array.from({ length: 12 }, () => ann.fileRequest());

  expect((await ann.get('/api/requests?view=mine')).body.items).toEqual([]);
  expect((await ann.get('/api/ready')).status).toBe(200);

  release();
  await held;
  expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual(Array(12).fill(201));
});

test('the root database handle throws at once inside a transaction', async () => {
  const { context } = await start();

  await expect(
    withTransaction(context, () => context.db.deleteFrom('jobs').execute()),
  ).rejects.toThrow('use `tx.db`');
});

test('an error in any write of a transaction rolls all of it back', async () => {
  const { context } = await start();
  const value = siteValue('sample');
  const twice = [1, 2].map(() => ({ name: 'twice', value: '' }));

  await expect(
    withTransaction(
      context,
      async ({ db }) => {
        await value.write(db, 'written');
        await db.insertInto('siteValues').values(twice).execute();
      },
      { lock: 'shared' },
    ),
  ).rejects.toMatchObject({ message: expect.stringMatching(/unique/i) });
  expect(await value.read(context.db)).toBeUndefined();
});

test('repeating the call that made a token gives the same token, which is stored unreadably', async () => {
  const server = await start();
  const ann = await server.signIn('requester');
  const create = async () =>
    (
      await ann.post(
        '/api/account/tokens',
        { name: 'Script', expiresInDays: 1 },
        { 'idempotency-key': 'a sample key' },
      )
    ).body;
  const first = await create();

  expect(await create()).toEqual(first);
  expect(
    (await server.client({ authorization: `Bearer ${first.token}` }).get('/api/requests')).status,
  ).toBe(200);
  expect((await dumpDatabase(server.dataDir)).toString()).not.toMatch(
    new RegExp(`${first.token}|a sample key`),
  );
});

test('past the rate limit, a user, a token and an address are each told to wait, and nobody else', async () => {
  const server = await start({ environment: { RATE_LIMIT_PER_MINUTE: '5' } });
  const [ann, bob] = [await server.signIn('requester'), await server.signIn('colleague')];
  const { token } = (await ann.post('/api/account/tokens', { name: 'Script', expiresInDays: 1 }))
    .body;

  for (const client of [
    ann,
    server.client({ authorization: `Bearer ${token}` }),
    server.client(),
  ]) {
    const responses = [];

    for (let count = 0; count < 6; count++) {
      responses.push(await client.get('/api/requests'));
    }

    expect(responses[0].status).not.toBe(429);
    expect(responses[5].body.code).toBe('rate_limited');
    expect(Number(responses[5].headers.get('retry-after'))).toBeGreaterThan(0);
  }

  expect([
    (await bob.get('/api/requests')).status,
    (await server.client().get('/api/ready')).status,
  ]).toEqual([200, 200]);
});
