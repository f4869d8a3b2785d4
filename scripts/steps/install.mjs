import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { fail, root } from './processes.mjs';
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
      // `npm ci` would reinstall everything and recompile SQLite.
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

/** @returns {boolean} `npm ls` is not enough: it accepts any version in package.json's range. */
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

/** @returns {Promise<string>} The folder of a real Strapi. */
export async function installStrapi() {
  const [project, cache] = ['mocks/strapi/project', '.cache/strapi'];
  const folder = path.join(root, cache);

  cpSync(path.join(root, project), folder, { recursive: true });
  mkdirSync(path.join(folder, 'public/uploads'), { recursive: true });

  await unlessUpToDate(`${cache}/.installed`, [`${project}/package.json`], () => {
    console.log(`Installing Strapi into ${cache}, which takes about five minutes and 700 MB…`);

    // A headless Strapi needs none of its packages' install scripts.
    if (!tryNpm('install --ignore-scripts', folder)) {
      fail('Installing Strapi failed; the reason is above.');
    }
  });

  return folder;
}

/** @param {string} command */
export function npm(command) {
  if (!tryNpm(command, root)) {
    fail(
      'Installing failed; the reason is above. Compiling SQLite needs Python, make and a C++ compiler.',
    );
  }
}

/**
 * @param {string} command
 * @param {string} cwd
 * @returns {boolean}
 */
export function tryNpm(command, cwd) {
  const line = `npm ${command} --include=dev --no-audit --no-fund --loglevel=error`;

  return spawnSync(line, { cwd, stdio: 'inherit', shell: true }).status === 0;
}
