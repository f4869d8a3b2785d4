import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const ENTRY = new URL('../dist/server/demo.mjs', import.meta.url);
const REPORTER = new URL('reportPeakMemory.mjs', import.meta.url);

/**
 * @typedef {object} BuiltServer
 * @property {string} url
 * @property {string} cookie A requester's session.
 * @property {() => Promise<number>} peakMib
 */

/**
 * Lends a freshly started production build, with the demo's accounts and a throw-away folder.
 *
 * @template Result
 * @param {(server: BuiltServer) => Promise<Result>} use
 * @returns {Promise<Result>}
 */
export async function withBuiltServer(use) {
  const password = randomUUID();

  const child = fork(ENTRY, {
    execArgv: ['--import', REPORTER.href],
    env: { ...process.env, PORT: '0', DATA_DIR: '', DEMO_PASSWORD: password },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');

  async function peakMib() {
    child.send('peak');

    const [kib] = await once(child, 'message');

    return Math.round(kib / 1024);
  }

  try {
    const url = await readUrl(/** @type {NodeJS.ReadableStream} */ (child.stdout));

    return await use({ url, cookie: await signIn(url, password), peakMib });
  } finally {
    child.kill();
    await exited;
  }
}

/**
 * @param {NodeJS.ReadableStream} output
 * @returns {Promise<string>}
 */
async function readUrl(output) {
  for await (const line of createInterface(output)) {
    const url = /running at (http:\S+)/.exec(line)?.[1];

    if (url) {
      return url;
    }
  }

  throw new Error('The server stopped before it listened.');
}

/**
 * @param {string} url
 * @param {string} password
 * @returns {Promise<string>}
 */
async function signIn(url, password) {
  const response = await fetch(`${url}/api/session`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ identifier: 'requester', password }),
  });

  return response.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
}
