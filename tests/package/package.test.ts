// Installs the tarball into an empty folder, and uses it there as its users would.
import { execSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { chromium } from '@playwright/test';

import { ServerProcess } from '@tests/support/server/ServerProcess';
import { TestClient } from '@tests/support/server/TestClient';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { findBrowser } from '../../scripts/steps/findBrowser.cjs';
import { signIn, signInModal } from '../e2e/support/actions';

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

test('the kit has types, and its cookbook and each release’s pass and leave no handle open', () => {
  cpSync(path.join(folder, 'node_modules/countersign/docs/cookbook'), folder, { recursive: true });
  cpSync(path.join(__dirname, 'releasedCookbook'), path.join(folder, 'released'), {
    recursive: true,
  });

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
  run(`${tsc} --allowJs --checkJs --skipLibCheck *.test.cjs released/*/*.test.cjs`);

  const report = path.join(folder, 'report.json');

  run(`npx jest --detectOpenHandles --testTimeout=30000 --json --outputFile="${report}"`);
  expect(JSON.parse(readFileSync(report, 'utf8')).openHandles).toEqual([]);
});

describe('an extension', () => {
  let outside;
  let notes;

  // Not under the installation, so that it finds nothing by looking in a parent folder.
  beforeAll(async () => {
    outside = await temporaryFolder();
    notes = path.join(outside.path, 'Team Notes');

    run(`npx countersign new-extension "${notes}"`);
    run('npm install --prefer-offline --no-audit --no-fund --loglevel=error', notes);
    run('npm run build', notes);
  });

  afterAll(() => outside.remove());

  test('passes its own tests, and has types that can fail', () => {
    run('npm test', notes);

    appendFileSync(
      path.join(notes, 'src/types.tsx'),
      `import { callApi, type Feature } from 'countersign/extension/client';
      import type { App, Transaction } from 'countersign/extension/server';
      import { Page } from 'countersign/extension/ui';
      import * as z from 'zod/mini';
      // @ts-expect-error
      export const page = <Page />;
      // @ts-expect-error
      export const feature: Feature = { slices: [{ reducerPath: 'notes', reducer: 1 }] };
      // @ts-expect-error
      export const read = ({ db }: Transaction) => db.selectFrom('users');
      export const route = (app: App) =>
        // @ts-expect-error
        app.post('/api/x', { schema: { body: z.object({ a: z.string() }) } }, ({ body }) => body.b);
      export function* saga() {
        // @ts-expect-error
        (yield* callApi({ path: '/api/x', schema: z.number() })).data?.length;
      }`,
    );
    run('npm run typecheck', notes);
  });

  test('has a page in the installed console, whose form outlasts an expired session', async () => {
    const entry = path.join(folder, 'node_modules/.bin/countersign');
    const server = await ServerProcess.start({ entry, environment: { EXTENSIONS: notes } });
    const browser = await chromium.launch({ executablePath: findBrowser() });
    const errors = [];

    try {
      const page = await browser.newPage({ locale: 'en-US' });

      page.on('pageerror', (error) => errors.push(error.message));
      page.on(
        'console',
        (message) => /Content Security/.test(message.text()) && errors.push(message.text()),
      );

      // So that it is the extension's own call that finds the session gone.
      await page.route(/\/api\/(events|drafts)/, () => undefined);
      await page.goto(server.url);
      await signIn(page, 'requester');
      await page.getByRole('link', { name: 'Team notes' }).click();
      await page.getByText('You have no notes yet').waitFor();
      await page.getByLabel('Note').fill('Order paper');
      await page.reload();
      await page.getByText('You have no notes yet').waitFor();
      await server.expireSessions();
      await page.getByRole('button', { name: 'Add note' }).click();
      await signIn(signInModal(page), 'requester');
      await page.getByRole('cell', { name: 'Order paper' }).waitFor();

      expect(await page.getByRole('cell').count()).toBe(1);
      expect(await page.getByRole('textbox', { name: 'Note' }).inputValue()).toBe('');
      expect(errors).toEqual([]);
    } finally {
      await browser.close();
      await server.close();
    }
  });

  test('the budgets example has sound types, and passes its tests and explore', () => {
    const budgets = path.join(outside.path, 'budgets');

    cpSync(path.join(folder, 'node_modules/countersign/examples/budgets'), budgets, {
      recursive: true,
    });
    symlinkSync(path.join(notes, 'node_modules'), path.join(budgets, 'node_modules'));

    run('npm run typecheck', budgets);
    run('RUNS=20 npm test', budgets);
  });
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
