import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { fail, root } from './run.mjs';
import { unlessUpToDate } from './stamp.mjs';

/** @returns {Promise<void>} */
export async function install() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Countersign needs Node 20.19 or later, and this is ${process.version}.`);
  }

  await unlessUpToDate('node_modules/.countersign-installed', ['package-lock.json'], () => {
    if (!doesSqliteLoad()) {
      console.log(
        'Installing packages. SQLite may have to be compiled, which takes about two minutes…',
      );
      npm('ci');
    } else if (!matchesLockfile()) {
      // `npm ci` would start from nothing, and compile SQLite again.
      console.log('Updating packages…');
      npm('install --no-save');
    }
  });
}

/** @returns {boolean} */
function doesSqliteLoad() {
  const load = ['-e', 'new (require("./node_modules/better-sqlite3"))(":memory:")'];

  return spawnSync(process.execPath, load, { cwd: root }).status === 0;
}

/** @returns {boolean} `npm ls` would not do: it accepts any version in package.json's range. */
function matchesLockfile() {
  const installed = readPackages('node_modules/.package-lock.json');

  return Object.entries(readPackages('package-lock.json')).every(([place, wanted]) =>
    place in installed
      ? installed[place]?.version === wanted.version
      : place === '' || wanted.optional,
  );
}

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function readPackages(lockfile) {
  const file = path.join(root, lockfile);

  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

/** @param {string} command */
export function npm(command) {
  const line = `npm ${command} --include=dev --no-audit --no-fund --loglevel=error`;

  if (spawnSync(line, { cwd: root, stdio: 'inherit', shell: true }).status !== 0) {
    fail(
      'Installing failed; the reason is above. Compiling SQLite needs Python, make and a C++ compiler.',
    );
  }
}
