// Installs the tarball into an empty folder, and uses it there as its users would.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { ServerProcess } from '@tests/support/server/ServerProcess';
import { TestClient } from '@tests/support/server/TestClient';
import { temporaryFolder } from '@tests/support/temporaryFolder';

const SQLITE_BINARY = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
const TOOLS = ['jest', 'redux-saga', 'redux-saga-test-plan', 'typescript', '@types/node'];
const ROOT = path.join(__dirname, '../..');

jest.setTimeout(600_000);

const { version } = readManifest('.');
let folder;
let remove;

beforeAll(async () => {
  ({ path: folder, remove } = await temporaryFolder());

  run(`npm pack --loglevel=error --pack-destination "${folder}"`, ROOT);
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');

  // SQLite would compile for two minutes, so the binary that this clone has built is copied in.
  const pinned = [...TOOLS, 'better-sqlite3'].map(
    (name) => `${name}@${readManifest(`node_modules/${name}`).version}`,
  );

  run(
    `npm install --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error ./countersign-${version}.tgz ${pinned.join(' ')}`,
  );
  cpSync(path.join(ROOT, SQLITE_BINARY), path.join(folder, SQLITE_BINARY));
});

afterAll(() => remove());

test('the command prints its usage and version', () => {
  expect(run('npx countersign --help')).toMatch(/^Usage: countersign/);
  expect(run('npx countersign --version').trim()).toBe(version);
});

test('the command serves the console and the API page', async () => {
  // What npx runs, without the intermediate shell, which would not forward the signal.
  const entry = path.join(folder, 'node_modules/.bin/countersign');
  const server = await ServerProcess.start({ entry, accounts: false });

  try {
    const client = new TestClient(server.url);
    const script = /src="(\/assets\/[^"]+\.js)"/.exec((await client.get('/')).body)?.[1];

    expect(script).toBeDefined();
    expect((await client.send(script, { method: 'HEAD' })).status).toBe(200);
    expect((await client.get('/api/docs/static/swagger-ui-bundle.js')).status).toBe(200);
    expect((await client.get('/api/docs/json')).body.paths).toHaveProperty(['/api/requests']);
  } finally {
    await server.close();
  }
});

test('the kit has types, and its cookbook passes and leaves no handle open', () => {
  cpSync(path.join(folder, 'node_modules/countersign/docs/cookbook'), folder, { recursive: true });

  // Fails if the types have degraded to `any`.
  writeFileSync(
    path.join(folder, 'types.mts'),
    `import { actions, startScenario } from 'countersign/testing';
    const tab = await (await startScenario()).signedInAs('requester');
    // @ts-expect-error
    (await tab.fileRequest()).status = 'unheard of';
    // @ts-expect-error
    tab.state.session.status = 'unheard of';
     // @ts-expect-error
     tab.state.loading.isSpinnerShown = 'yes';
     // @ts-expect-error
     await tab.waitFor('session/expird');
     // @ts-expect-error
     (await tab.waitFor('filing/succeeded')).payload.requestNumber;
     // @ts-expect-error
     tab.dispatch({ type: 'uploads/paused', payload: { id: 'one' } });
     // @ts-expect-error
     await (await startScenario()).isolate('filngSaga');
     tab.dispatch({ type: 'uploads/paused', payload: { ids: ['one'] } });
     tab.dispatch({ type: 'session/signedOut' });
     tab.dispatch(actions.signedOut());
     await tab.waitFor(String((await tab.waitFor('filing/succeeded')).payload.requestId));`,
  );

  const tsc = 'npx tsc --noEmit --strict --module nodenext --types node';

  run(`${tsc} types.mts`);
  run(`${tsc} --allowJs --checkJs --skipLibCheck *.test.cjs`);

  const report = path.join(folder, 'report.json');

  run(`npx jest --detectOpenHandles --testTimeout=30000 --json --outputFile="${report}"`);
  expect(JSON.parse(readFileSync(report, 'utf8')).openHandles).toEqual([]);
});

function readManifest(place) {
  return JSON.parse(readFileSync(path.join(ROOT, place, 'package.json'), 'utf8'));
}

function run(command, cwd = folder) {
  try {
    return execSync(command, { cwd, env: process.env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
