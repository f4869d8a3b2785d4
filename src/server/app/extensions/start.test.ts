import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';

import { StartupError } from '@server/platform/errors/StartupError';
import { backupFixturePerTest } from '@tests/support/server/backupFixture';
import { extensionsPerTest, migration } from '@tests/support/server/extensionFixture';

import { doctor } from '../commands/doctor';
import { readSettings } from '../settings';

const write = extensionsPerTest();
const newFixture = backupFixturePerTest();

const route = (path, access = 'signed-in') =>
  `{ routes: [(app) => void app.get('${path}', { config: { access: ${JSON.stringify(access)} } }, async () => 1)] }`;

const table = (statement) => `{ migrations: { '0001': ${migration(statement)} } }`;

async function startupErrorOf(site) {
  const error = await site.start().then(
    () => undefined,
    (cause) => cause,
  );

  expect(error).toBeInstanceOf(StartupError);
  expect(error.message).toMatch(/^The extension [^\n]+[^.]\.$/);

  return error.message;
}

async function siteWith(...folders) {
  return (await newFixture()).site('site', { EXTENSIONS: folders.join(', ') });
}

test('a missing folder stops the start before any data is made', async () => {
  const site = await siteWith('./no-such-folder');

  expect(await startupErrorOf(site)).toContain(
    './no-such-folder in EXTENSIONS is neither a folder',
  );
  expect(existsSync(site.environment.DATA_DIR)).toBe(false);
  expect((await doctor(readSettings(site.environment))).lines.at(-1)).toMatch(
    /^failed +extensions .*no-such-folder/,
  );
});

test('a package is found by its name, and has to be an extension', async () => {
  expect(await startupErrorOf(await siteWith('fastify'))).toContain(
    'fastify needs a package.json with',
  );
});

test('one that is not built says how to build it', async () => {
  const folder = await write('notes');

  await rm(join(folder, 'dist'), { recursive: true });

  expect(await startupErrorOf(await siteWith(folder))).toContain(
    'notes is not built; run npm run build',
  );
});

test.each([
  [
    'another version, whose code is never run',
    'process.exit(1)',
    { apiVersion: 2 },
    /version 2 of the extension API/,
  ],
  ['code that throws', 'JSON.parse("")', {}, /failed to load: Unexpected end/],
  ['no declaration', 'undefined', {}, /has no module/],
  ['a private key', '{ hooks: [] }', {}, /declares hooks/],
  ['an unknown event', `{ subscribers: { 'request.aproved'() {} } }`, {}, /request.aproved/],
  [
    'our permission',
    `{ permissions: { 'users.manage': ['requester'] } }`,
    {},
    /permission users.manage, which Countersign/,
  ],
  ['our job', `{ jobs: [{ name: 'mail.send', run() {} }] }`, {}, /job mail.send/],
  ['our page', '{}', { client: { paths: ['/Requests/mine'] } }, /page .Requests.mine/],
  ['our slice', '{}', { client: { slices: ['session'] } }, /slice session/],
  ['our route', route('/api/requests'), {}, /already declared for route '.api.requests'/],
  ['our table', table('create table users (id text)'), {}, /migration 0001.*users/],
  ['a route with no access', route('/api/notes', null), {}, /must declare who may call it/],
  ['a route with an unknown permission', route('/api/notes', 'notes.read'), {}, /nothing declares/],
  ['a route outside the API', route('/notes'), {}, /must begin with .api/],
  [
    'a column that a backup would change',
    table('create table notes (at timestamp)'),
    {},
    /notes.at must be text/,
  ],
  [
    'a foreign key to our table',
    table('create table notes (id text references users (id))'),
    {},
    /foreign key to users/,
  ],
])('the start names an extension with %s', async (_case, module, options, expected) => {
  const message = await startupErrorOf(await siteWith(await write('@acme/notes', module, options)));

  expect(message).toMatch(/^The extension notes /);
  expect(message).toMatch(expected);
});

test.each([
  ['a name', 'one', '{}', {}, /one is in EXTENSIONS twice/],
  [
    'a permission',
    'two',
    `{ permissions: { 'notes.read': [] } }`,
    {},
    /two declares the permission notes.read, which the extension one/,
  ],
  ['a page', 'two', '{}', { client: { paths: ['/notes/:id'] } }, /two declares the page/],
  ['a route', 'two', route('/api/notes'), {}, /two cannot add its routes/],
  ['a table', 'two', table('create table notes (id text)'), {}, /two failed in its migration/],
])('two extensions cannot share %s', async (_case, name, module, options, expected) => {
  const site = await siteWith(
    await write('one', module, options),
    await write(name, module, options),
  );

  expect(await startupErrorOf(site)).toMatch(expected);
});

test('a failed migration leaves no trace, and older code refuses newer data', async () => {
  const first = `'0001': ${migration('create table notes (id text)')}`;
  const withSecond = (statement) =>
    write(
      'notes',
      `{ migrations: { ${first}, '0002': ${migration('create table tags (id text)', statement)} } }`,
    );
  const site = await siteWith(await withSecond('select * from nowhere'));

  expect(await startupErrorOf(site)).toMatch(/notes failed in its migration 0002.*nowhere/);

  // Both tables are created again, which would fail if either had stayed.
  site.environment.EXTENSIONS = await withSecond('select * from notes');
  await site.start();
  await site.stop();

  site.environment.EXTENSIONS = await write('notes', `{ migrations: { ${first} } }`);
  expect(await startupErrorOf(site)).toContain('older than its data: it lacks the migration 0002');
});
