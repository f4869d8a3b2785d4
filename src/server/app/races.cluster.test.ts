// Each rule that concurrent transactions could break is raced across two servers on one PostgreSQL,
// once as built and once with its lock taken out of the SQL, where the same race has to fail.
import pg from 'pg';

import { takeNumber } from '@server/modules/requests/store/numbers';
import { lockKeys, withTransaction } from '@server/platform/transaction';
import { eventually } from '@tests/support/eventually';
import { actOn, defineType } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { Postgres } from '@tests/support/services/Postgres';

const start = serverPerTest();

const KEY_LOCKS = [/pg_advisory_xact_lock\((?=\d+, hashtext)/, 'num_nulls('];
const SITE_LOCK = [/pg_advisory_xact_lock(_shared)?\((?=\d+, 0)/, 'num_nulls('];
const UNIQUE_KEY = [
  /(?<=insert into "idempotency_keys".*)do nothing/,
  'do update set "key" = excluded."key"',
];

let postgres: Postgres;

beforeAll(async () => {
  postgres = await Postgres.start('fsync=off');
}, 120_000);

afterAll(() => postgres.stop());
afterEach(() => jest.restoreAllMocks());

async function startSite() {
  const DATABASE_URL = await postgres.createDatabase();
  const environment = {
    DATABASE_URL,
    SECRET_KEY: 'a key that is only used in these tests',
    LOG_LEVEL: 'silent',
  };
  const [one, two] = [
    await start({ environment, now: Date.now }),
    await start({ environment, now: Date.now }),
  ];
  const query = (text) => postgres.query(text, DATABASE_URL);

  return {
    one,
    two,
    /**
     * Stops `first` as it is about to commit a write to `table`, and lets it go once `second` has
     * ended or is waiting for a lock. `between` runs at that point.
     */
    async race(table, first, second, between = async () => undefined) {
      const gate = new pg.Client(DATABASE_URL);
      const waiting = async () =>
        (
          await query(
            "select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'",
          )
        ).length;
      let hasEnded = false;

      await gate.connect();
      await gate.query(`
        create sequence arrivals;
        create function pause() returns trigger language plpgsql as $$ begin
          if nextval('arrivals') = 1 then perform pg_advisory_lock_shared(1); end if;
          return null;
        end $$;
        create constraint trigger pause after insert or update or delete on ${table}
          initially deferred for each row execute function pause();
        select pg_advisory_lock(1)`);

      const responses = [first()];

      await eventually('the first to stop', async () => (await waiting()) >= 1);
      responses.push(second().finally(() => (hasEnded = true)));
      await eventually('the second to end or wait', async () => hasEnded || (await waiting()) >= 2);
      await between();
      await gate.end();

      return Promise.all(responses);
    },
  };
}

const statusesOf = (responses) => responses.map(({ status }) => status);

/** Each has the lock that it relies on, and a race that asserts the rule. */
const rules = {
  'a step has one winner, and the totals count it once': [
    KEY_LOCKS,
    async ({ one, two, race }) => {
      const [approver, admin] = [await one.signIn('approver'), await two.signIn('admin')];
      const { body } = await (await one.signIn('requester')).fileRequest();
      const decide = (client, decision) => () => actOn(client, body, 'decisions', { decision });
      const responses = await race(
        'request_events',
        decide(approver, 'approve'),
        decide(admin, 'reject'),
      );
      const totals = await one.context.db.selectFrom('queueTotals').select('count').execute();

      expect([statusesOf(responses), totals.every(({ count }) => count === 0)]).toEqual([
        [200, 409],
        true,
      ]);
    },
  ],

  'a key has one effect': [
    UNIQUE_KEY,
    async ({ one, two, race }) => {
      const clients = [await one.signIn('requester'), await two.signIn('requester')];
      const [first, second] = await race(
        'requests',
        ...clients.map((client) => () => client.fileRequest({}, { 'idempotency-key': 'one' })),
      );

      expect(second.body.id).toBe(first.body.id);
    },
  ],

  'a draft is filed once': [
    KEY_LOCKS,
    async ({ one, two, race }) => {
      const clients = [await one.signIn('requester'), await two.signIn('requester')];

      // A site's first filing stores its audience, which would make the second one wait too.
      await clients[0].fileRequest();

      expect(
        statusesOf(
          await race(
            'requests',
            ...clients.map((client) => () => client.fileRequest({ draftId: 'one' })),
          ),
        ),
      ).toEqual([201, 409]);
    },
  ],

  'the last admin stays': [
    SITE_LOCK,
    async ({ one, two, race }) => {
      const [first, second] = [await one.user('admin'), await one.addUser({ role: 'admin' })];
      const [admin, other] = [await one.signIn('admin'), await two.signIn(second.email)];
      const demote =
        (client, { id }) =>
        () =>
          client.patch(`/api/users/${id}`, { role: 'requester' });

      await race('users', demote(admin, second), demote(other, first));

      expect([(await one.user('admin')).role, (await one.user(second.email)).role]).toEqual([
        'admin',
        'requester',
      ]);
    },
  ],

  'nobody decides after their deactivation': [
    SITE_LOCK,
    async ({ one, two, race }) => {
      const [admin, approver, { id }] = [
        await one.signIn('admin'),
        await two.signIn('approver'),
        await one.user('approver'),
      ];
      const { body } = await (await one.signIn('requester')).fileRequest();
      const responses = await race(
        'users',
        () => admin.post(`/api/users/${id}/deactivation`, {}),
        () => actOn(approver, body, 'decisions', { decision: 'approve' }),
      );

      expect(statusesOf(responses)).toEqual([200, 403]);
    },
  ],

  'nothing is filed under a revision that has been replaced': [
    SITE_LOCK,
    async ({ one, two, race }) => {
      const [admin, ann] = [await one.signIn('admin'), await two.signIn('requester')];

      await admin.post('/api/request-types', { definition: defineType() });

      const change = () =>
        admin.put('/api/request-types/expense', {
          definition: defineType({ name: 'Stricter' }),
          revision: 1,
        });

      expect(
        statusesOf(
          await race('type_revisions', change, () =>
            ann.fileRequest({ type: 'expense', typeRevision: 1 }),
          ),
        ),
      ).toEqual([200, 409]);
    },
  ],

  'a file is not deleted while it is being attached': [
    SITE_LOCK,
    async ({ one, two, race }) => {
      const [ann, again] = [await one.signIn('requester'), await two.signIn('requester')];
      const { id } = (await ann.upload('a.txt', 'a')).body;

      expect(
        statusesOf(
          await race(
            'attachments',
            () => ann.fileRequest({ fileIds: [id] }),
            () => again.delete(`/api/files/${id}`),
          ),
        ),
      ).toEqual([201, 409]);
    },
  ],

  'a reader of the audit log misses no entry': [
    KEY_LOCKS,
    async ({ one, two, race }) => {
      const [ann, bob, admin] = [
        await one.signIn('requester'),
        await two.signIn('colleague'),
        await two.signIn('admin'),
      ];
      const readLog = async () => (await admin.get('/api/audit')).body.items.map(({ id }) => id);
      let seen;

      await race(
        'files',
        () => ann.upload('a.txt', 'a'),
        () => bob.upload('b.txt', 'b'),
        async () => (seen = await readLog()),
      );

      // Whatever is new comes before the newest entry that the reader has seen.
      expect((await readLog()).slice(-seen.length)).toEqual(seen);
    },
  ],

  'parallel guesses do not pass the limit of failed sign-ins': [
    KEY_LOCKS,
    async ({ one, two, race }) => {
      const guessOn = (server) => () => server.client().signIn('requester', 'a wrong password');

      for (let count = 0; count < 4; count++) {
        await guessOn(one)();
      }

      expect(statusesOf(await race('sign_in_failures', guessOn(one), guessOn(two)))).toEqual([
        401, 429,
      ]);
    },
  ],
};

describe.each(Object.entries(rules))('%s', (_rule, [[lock, replacement], raceOn]) => {
  test('with its lock', async () => raceOn(await startSite()));

  test('and without it, the race fails', async () => {
    const site = await startSite();
    const { query } = pg.Client.prototype;

    jest.spyOn(pg.Client.prototype, 'query').mockImplementation(function (text, ...rest) {
      return query.call(
        this,
        typeof text === 'string' ? text.replace(lock, replacement) : text,
        ...rest,
      );
    });

    await expect(raceOn(site)).rejects.toHaveProperty('matcherResult');
  });
});

test('a filing does not wait for another, and takes the number that one gave back', async () => {
  const { one, two } = await startSite();
  const [ann, bob] = [await one.signIn('requester'), await two.signIn('colleague')];
  const fileAs = async (client) => (await client.fileRequest()).body.number;
  const firstTwo = await Promise.all([ann, bob].map(fileAs));

  let rollBack;
  const held = withTransaction(
    one.context,
    async (tx) => {
      await takeNumber(tx, 'requests');
      await new Promise((_resolve, reject) => (rollBack = reject));
    },
    { lock: 'shared' },
  );

  await eventually('the number to be taken', () => rollBack);
  expect([...firstTwo.toSorted(), await fileAs(bob)]).toEqual([1, 2, 4]);

  rollBack(new Error('Refused'));
  await expect(held).rejects.toThrow('Refused');

  const rest = await Promise.all(Array.from({ length: 40 }, (_, n) => fileAs(n % 2 ? ann : bob)));

  expect(rest.toSorted((a, b) => a - b)).toEqual([
    3,
    ...Array.from({ length: 39 }, (_, n) => n + 5),
  ]);
});

test('a change to one request, and a failed sign-in, do not make a change to another wait', async () => {
  const { one, two } = await startSite();
  const [ann, approver] = [await one.signIn('requester'), await two.signIn('approver')];
  const [first, second] = [(await ann.fileRequest()).body, (await ann.fileRequest()).body];

  let release;
  const held = withTransaction(
    one.context,
    async (tx) => {
      await lockKeys(tx, `request:${first.id}`, 'attempts:someone');
      await tx.db.selectFrom('roles').select('key').execute();
      await new Promise((resolve) => (release = resolve));
    },
    { lock: 'shared' },
  );

  await eventually('the locks', () => release);
  expect((await actOn(approver, second, 'decisions', { decision: 'approve' })).status).toBe(200);
  expect((await two.client().signIn('colleague', 'a wrong password')).status).toBe(401);
  release();
  await held;
});
