import { spawnSync } from 'node:child_process';

import { fail, root } from './run.mjs';
import { unlessUpToDate } from './stamp.mjs';

/** @returns {Promise<void>} */
export async function install() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Countersign needs Node 20.19 or later, and this is ${process.version}.`);
  }

  await unlessUpToDate('node_modules/.countersign-installed', ['package-lock.json'], () => {
    if (isInstalledByHand()) {
      return;
    }

    console.log(
      'Installing packages. SQLite may have to be compiled, which takes about two minutes…',
    );

    if (npm('ci --include=dev --no-audit --no-fund --loglevel=error', 'inherit') !== 0) {
      fail(
        'Installing failed; the reason is above. Compiling SQLite needs Python, make and a C++ compiler.',
      );
    }
  });
}

/** @returns {boolean} Whether the packages match package.json, and SQLite loads in this Node. */
function isInstalledByHand() {
  const loadSqlite = ['-e', 'new (require("better-sqlite3"))(":memory:")'];

  return (
    spawnSync(process.execPath, loadSqlite, { cwd: root }).status === 0 &&
    npm('ls --include=dev', 'ignore') === 0
  );
}

/**
 * @param {string} command
 * @param {'inherit' | 'ignore'} stdio
 * @returns {number | null}
 */
function npm(command, stdio) {
  return spawnSync(`npm ${command}`, { cwd: root, stdio, shell: true }).status;
}
