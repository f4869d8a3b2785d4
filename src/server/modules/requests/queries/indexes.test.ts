import { sql } from 'kysely';

import { requestListQuerySchema } from '@contract/requests/requestInputs';
import { onPostgres, onSqlite } from '@tests/support/server/onDatabase';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { describeList } from './describeList';

const start = serverPerTest();

// PostgreSQL would rightly scan a table this small.
onSqlite.each([
  ['approver', 'pending', 'requests_by_queue_id_created_at_id'],
  ['approver', 'pending&sort=largest', 'requests_by_status_face_value_id'],
  ['admin', 'pending', 'requests_by_queue_id_created_at_id'],
  ['approver', 'processed', 'request_deciders_by_user_id_decided_at_request_id'],
  ['requester', 'mine', 'requests_by_author_id_created_at_id'],
])('the %s’s view "%s" is read from an index in its own order', async (username, view, index) => {
  const server = await start();
  const query = requestListQuerySchema.parse(
    Object.fromEntries(new URLSearchParams(`view=${view}`)),
  );
  const list = await describeList(
    server.context.db,
    await server.user(username),
    query,
    server.clock.now(),
  );

  const [firstStep] = await list.rows
    .orderBy(list.sortColumn, 'desc')
    .orderBy(list.idColumn, 'desc')
    .limit(query.limit)
    .explain(undefined, sql`query plan`);

  expect(firstStep?.detail).toContain(index);
});

onSqlite('Processed by amount is read in that order once the user has decided many', async () => {
  const server = await start();
  const { db } = server.context;
  const approver = await server.user('approver');
  const query = requestListQuerySchema.parse({ view: 'processed', sort: 'largest' });

  async function firstStep() {
    const list = await describeList(db, approver, query, server.clock.now());
    const ordered = list.rows.orderBy(list.sortColumn, 'desc').orderBy(list.idColumn, 'desc');

    return (await ordered.explain(undefined, sql`query plan`))[0].detail;
  }

  await (await server.signIn('requester')).fileRequest();
  expect(await firstStep()).toContain('request_deciders_by_user_id');

  await db
    .insertInto('counters')
    .values({ name: `decidedBy:${approver.id}`, value: 100 })
    .execute();
  expect(await firstStep()).toContain('requests_by_face_value_id');
});

onPostgres('an empty Pending list reads no request, however many others there are', async () => {
  const server = await start();
  const { db } = server.context;
  const columns = sql`type, type_revision, author_id, title, minor_units, currency, face_value,
    status, version, round, readers_id, queue_id, updated_at, submitted_at, steps, search_text,
    fields, description`;

  await (await server.signIn('requester')).fileRequest();
  await sql`
    insert into requests (id, number, created_at, ${columns})
    select 'copy-' || n, n + 100, n, ${columns} from requests, generate_series(1, 10000) as n
  `.execute(db);
  await sql`analyze`.execute(db);

  const query = requestListQuerySchema.parse({ view: 'pending' });
  const list = await describeList(db, await server.user('colleague'), query, server.clock.now());
  const plan = await list.rows
    .orderBy(list.sortColumn, 'desc')
    .orderBy(list.idColumn, 'desc')
    .limit(query.limit)
    .explain('json', sql`analyze`);

  expect(JSON.stringify(plan)).toContain('"Actual Rows":0');
  expect(JSON.stringify(plan)).not.toMatch(/"(Actual Rows|Rows Removed by Filter)":\d{3}/);
});
