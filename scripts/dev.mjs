import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';

import { runBuild, WEBPACK } from './steps/build.mjs';
import { install } from './steps/install.mjs';
import { fail, startNode, stopWithNpm } from './steps/processes.mjs';

// The demo's accounts are well known, so HOST is ignored.
const LOOPBACK = '127.0.0.1';
const FOLDER = '.cache/dev';

stopWithNpm();
await install();

if (existsSync('.env')) {
  process.loadEnvFile();
}

const wantedPort = process.env.PORT || '3000';
const port = await probePort(wantedPort).catch(() =>
  fail(`Port ${wantedPort} cannot be used; stop the program that has it, or set PORT to another.`),
);
const apiPort = await probePort('0');
const password = process.env.DEMO_PASSWORD || savedPassword();

console.log('Building the console for development…');
await runBuild([WEBPACK, '--env', 'dev']);

const children = [
  startNode([WEBPACK, 'watch', '--env', 'dev', '--config-name', 'server']),
  startNode([WEBPACK, 'serve', '--env', 'dev', '--config-name', 'client'], {
    PORT: String(port),
    DEV_API_URL: `http://${LOOPBACK}:${apiPort}`,
  }),
  startNode(['--watch', '--watch-preserve-output', `${FOLDER}/server/demo.mjs`], {
    PORT: String(apiPort),
    REDUX_DEVTOOLS: 'true',
    PUBLIC_URL: process.env.PUBLIC_URL || `http://${LOOPBACK}:${port}`,
    DATA_DIR: process.env.DATA_DIR || `${FOLDER}/data`,
    DEMO_PASSWORD: password,
  }),
];

await Promise.race(children.map((child) => once(child, 'exit')));
children.forEach((child) => child.kill());

/**
 * @param {string} wanted 0 for any.
 * @returns {Promise<number>} The port, if it is free.
 */
async function probePort(wanted) {
  const probe = createServer().listen(Number(wanted), LOOPBACK);
  await once(probe, 'listening');

  const address = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');

  return address.port;
}

/** @returns {string} The accounts persist between runs, so their password is saved too. */
function savedPassword() {
  const file = `${FOLDER}/password`;

  if (!existsSync(file)) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(file, randomBytes(12).toString('base64url'), { mode: 0o600 });
  }

  console.log(`The password of the demo's accounts is kept in ${file}.`);

  return readFileSync(file, 'utf8');
}
