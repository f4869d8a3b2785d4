import { eventually } from '@tests/support/eventually';
import { backupFixturePerTest } from '@tests/support/server/backupFixture';
import { extensionsPerTest, migration } from '@tests/support/server/extensionFixture';

const write = extensionsPerTest();
const newFixture = backupFixturePerTest();

// The child table comes first by name and by age, and `line_1` does not survive camel case.
const FIRST = migration(
  'create table a_lines (id text primary key, line_1 text)',
  'create table notes (id text primary key, cents bigint)',
  'alter table a_lines add column note_id text references notes (id)',
  `insert into notes values ('seeded', 999999999999999)`,
);

const notesWith = (laterMigrations = '') =>
  write(
    'notes',
    `(() => {
  const job = {
    name: 'notes.add',
    run: (context, { payload }) => api.withTransaction(context, (tx) => add(tx, JSON.parse(payload))),
  };

  async function add({ db }, text) {
    const id = api.newId();

    await sql\`insert into notes (id) values (\${id})\`.execute(db);
    await sql\`insert into a_lines values (\${id}, \${text}, \${id})\`.execute(db);

    return { id };
  }

  return {
    permissions: { 'notes.write': ['approver'] },
    migrations: { '0001': ${FIRST}, ${laterMigrations} },
    jobs: [job],
    routes: [(app, context) => {
      app.get('/api/notes', { config: { access: 'signed-in' } }, async () =>
        (await sql\`select line_1 as text from a_lines order by id\`.execute(context.db)).rows.map(({ text }) => text));
      app.post('/api/notes', { config: { access: 'notes.write' }, schema: { body: z.object({ text: z.string() }) } },
        (request) => api.withCallerTransaction(context, request, (tx) => add(tx, request.body.text)));
    }],
    subscribers: {
      'request.filing'(tx, { title }) {
        if (title === 'Yacht') throw api.refusal('title', 'No boats.');
      },
      async 'request.deciding'({ db }, { id }) {
        if ((await api.readRequest(db, id)).title === 'Frozen') throw api.refusal('comment', 'Not now.');
      },
      async 'request.approved'(tx, { id }) {
        const { title } = await api.readRequest(tx.db, id);

        if (title === 'Late') throw api.refusal('comment', 'Too late.');
        await api.enqueue(tx, job, [{ payload: title, runAt: tx.at + 60000 }]);
      },
    },
  };
})()`,
    { client: {} },
  );

async function setUp(environment = {}) {
  const fixture = await newFixture();
  const EXTENSIONS = await notesWith();
  const source = await fixture.site('source', { EXTENSIONS, ...environment });

  return { ...fixture, source, EXTENSIONS, server: await source.start() };
}

async function readNotes(server) {
  return (await (await server.signIn('requester')).get('/api/notes')).body;
}

test('its routes are guarded, validated, documented, and have one effect', async () => {
  const { server } = await setUp();
  const approver = await server.signIn('approver');
  const post = (client, body = { text: 'Once' }) =>
    client.post('/api/notes', body, { 'idempotency-key': 'one' });

  expect((await post(server.client())).status).toBe(401);
  expect((await post(await server.signIn('requester'))).status).toBe(403);
  expect((await post(approver, {})).body.errors).toMatchObject([
    { field: 'text', code: 'required' },
  ]);
  expect((await post(approver)).body).toEqual((await post(approver)).body);
  expect(await readNotes(server)).toEqual(['Once']);
  expect((await approver.get('/api/openapi.json')).body.paths['/api/notes'].post['x-access']).toBe(
    'notes.write',
  );
});

test('its scripts are served, and nothing else of its folder', async () => {
  const client = (await setUp()).server.client();

  expect((await client.get('/')).body).toContain('href="/assets/extensions/notes/feature.js"');
  expect((await client.get('/assets/extensions/notes/feature.js')).body).toBe('// a script');
  expect(
    (await client.get('/assets/extensions/notes/..%2Fserver.cjs')).status,
  ).toBeGreaterThanOrEqual(400);
});

test('a check refuses a filing or a decision at a field, and in bulk one row alone', async () => {
  const { server } = await setUp({ LOG_LEVEL: 'silent' });
  const requester = await server.signIn('requester');
  const approver = await server.signIn('approver');
  const file = async (title) => (await requester.fileRequest({ title })).body;
  const approve = (...requests) =>
    approver.post('/api/decisions', {
      decision: 'approve',
      items: requests.map(({ id, version }) => ({ id, version })),
    });

  expect((await file('Yacht')).errors).toEqual([
    { field: 'title', code: 'refused', message: 'No boats.' },
  ]);

  const [frozen, lamp, late] = [await file('Frozen'), await file('Lamp'), await file('Late')];

  expect(frozen.number).toBe(1);
  expect((await approve(frozen, lamp)).body.outcomes).toMatchObject([
    { problem: { code: 'refused', detail: 'Not now.' } },
    { status: 'approved' },
  ]);

  // Its rows were written by then, so this must not pass for one row's refusal.
  expect((await approve(late)).status).toBe(500);
  expect((await requester.get(`/api/requests/${late.id}`)).body.status).toBe('pending');
});

test('removal keeps its rows and queued jobs, and a role with its permission stays editable', async () => {
  const { source, server, EXTENSIONS } = await setUp();
  const admin = await server.signIn('admin');
  const role = (await admin.post('/api/roles', { name: 'Scribe', permissions: ['notes.write'] }))
    .body;
  const { id, version } = (
    await (await server.signIn('requester')).fileRequest({ title: 'Queued' })
  ).body;

  await admin.post('/api/notes', { text: 'Kept' });
  await admin.post(`/api/requests/${id}/decisions`, { decision: 'approve', version });
  await source.stop();

  source.environment.EXTENSIONS = '';

  const without = await source.start();
  const again = await without.signIn('admin');

  await without.context.db
    .updateTable('jobs')
    .set({ dueAt: 0 })
    .where('name', '=', 'notes.add')
    .execute();

  expect((await again.get('/api/notes')).status).toBe(404);
  expect((await again.get('/')).body).not.toContain('extensions');
  expect(
    (await again.put(`/api/roles/${role.key}`, { ...role, name: 'Writer' })).body.role,
  ).toMatchObject({ permissions: ['notes.write'] });

  await source.stop();
  source.environment.EXTENSIONS = EXTENSIONS;

  const reader = await (await source.start()).signIn('requester');

  await eventually('the job', async () => (await reader.get('/api/notes')).body.length > 1);

  expect((await reader.get('/api/notes')).body).toEqual(['Kept', 'Queued']);
});

test('its rows pass through backups and sites that lack it, into a newer version of it', async () => {
  const { site, source, server, folder, EXTENSIONS } = await setUp();
  const approver = await server.signIn('approver');
  const texts = Array.from({ length: 205 }, (_, index) => `备注 ${index}`);

  for (const text of texts) {
    await approver.post('/api/notes', { text });
  }

  source.environment.EXTENSIONS = '';
  await source.run('backup', folder);
  await approver.post('/api/notes', { text: 'After the backup' });
  await source.stop();

  // On SQLite in both projects, so that in one of them the rows change databases twice.
  const between = await site('between', { DATABASE_URL: undefined });

  await between.run('restore', folder);
  await between.start();
  await between.run('backup', `${folder}-again`);
  expect((await between.run('check', `${folder}-again`)).errors).toEqual([]);

  // Twice, so that it replaces both real tables and parked rows.
  await source.run('restore', `${folder}-again`, '--force');
  await source.run('restore', `${folder}-again`, '--force');

  source.environment.EXTENSIONS = await notesWith(
    `'0002': ${migration(`update a_lines set line_1 = line_1 || '!'`)}`,
  );

  const restored = await source.start();

  expect(await readNotes(restored)).toEqual(texts.map((text) => `${text}!`));
  expect(
    await restored.context.db.selectFrom('notes').selectAll().where('id', '=', 'seeded').execute(),
  ).toEqual([{ id: 'seeded', cents: 999_999_999_999_999 }]);

  await source.stop();
  source.environment.EXTENSIONS = EXTENSIONS;
  await source.run('restore', folder, '--force');

  expect(await readNotes(await source.start())).toEqual(texts);
});
