// Installs the tarball into an empty folder, and uses it there as its users would.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

import { root } from './steps/run.mjs';

const SQLITE_BINARY = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
const TOOLS = ['jest', 'redux-saga', 'redux-saga-test-plan', 'typescript', '@types/node'];
const START_TIMEOUT_MS = 60_000;

const { version } = readManifest('.');
const folder = mkdtempSync(path.join(tmpdir(), 'countersign-package-'));

try {
  install();
  checkCommand();
  await checkConsole();
  checkKit();
  console.log('The package works.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}

function install() {
  run(`npm pack --loglevel=error --pack-destination "${folder}"`, root);
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');

  // SQLite would compile for two minutes, so the binary that this clone has built is copied in.
  const pinned = [...TOOLS, 'better-sqlite3'].map(
    (name) => `${name}@${readManifest(`node_modules/${name}`).version}`,
  );

  run(
    `npm install --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error ./countersign-${version}.tgz ${pinned.join(' ')}`,
  );
  cpSync(path.join(root, SQLITE_BINARY), path.join(folder, SQLITE_BINARY));
}

function checkCommand() {
  const options = /** @type {const} */ ({ cwd: folder, encoding: 'utf8' });

  assert.match(execSync('npx countersign --help', options), /^Usage: countersign/);
  assert.equal(execSync('npx countersign --version', options).trim(), version);
}

async function checkConsole() {
  // What npx runs, without the shell between, which would not pass the signal on.
  const server = spawn(process.execPath, ['node_modules/.bin/countersign'], {
    cwd: folder,
    env: { PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: START_TIMEOUT_MS,
  });
  const exited = once(server, 'exit');

  try {
    const origin = await readOrigin(server.stdout);
    const page = await (await fetch(origin)).text();
    const script = /src="(\/assets\/[^"]+\.js)"/.exec(page)?.[1];

    assert.ok(script, 'The page names no script.');
    assert.equal((await fetch(origin + script, { method: 'HEAD' })).status, 200);
    assert.match(await (await fetch(`${origin}/api/docs`)).text(), /\/api\/requests/);
  } finally {
    server.kill();
    await exited;
  }
}

function checkKit() {
  cpSync(path.join(root, 'docs/cookbook'), folder, { recursive: true });

  // It fails if the types have decayed to `any`.
  writeFileSync(
    path.join(folder, 'types.mts'),
    `import { startScenario } from 'countersign/testing';
    const tab = await (await startScenario()).signedInAs('requester');
    // @ts-expect-error
    (await tab.fileRequest()).status = 'unheard of';
    // @ts-expect-error
    tab.state.session.status = 'unheard of';`,
  );

  const tsc = 'npx tsc --noEmit --strict --module nodenext --types node';

  run(`${tsc} types.mts`);
  run(`${tsc} --allowJs --checkJs --skipLibCheck *.test.cjs`);

  const report = path.join(folder, 'report.json');

  run(`npx jest --detectOpenHandles --testTimeout=30000 --json --outputFile="${report}"`);
  assert.deepEqual(JSON.parse(readFileSync(report, 'utf8')).openHandles, []);
}

/**
 * @param {import('node:stream').Readable} output
 * @returns {Promise<string>}
 */
async function readOrigin(output) {
  for await (const line of createInterface(output)) {
    const origin = /http:\/\/[\w.]+:\d+/.exec(line)?.[0];

    if (origin) {
      return origin;
    }
  }

  throw new Error('The server ended before it printed its address.');
}

/**
 * @param {string} place
 * @returns {{ version: string }}
 */
function readManifest(place) {
  return JSON.parse(readFileSync(path.join(root, place, 'package.json'), 'utf8'));
}

/**
 * @param {string} command
 * @param {string} [cwd]
 */
function run(command, cwd = folder) {
  const env = { ...process.env, COUNTERSIGN_TIMEOUT_MS: '20000' };

  console.log(`> ${command}`);
  execSync(command, { cwd, env, stdio: 'inherit' });
}
