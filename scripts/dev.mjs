import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';

import { WEBPACK } from './steps/build.mjs';
import { install } from './steps/install.mjs';
import { fail, runNode, startNode } from './steps/run.mjs';

await install();

if (existsSync('.env')) {
  process.loadEnvFile();
}

const publicUrl = process.env.PUBLIC_URL ?? `http://127.0.0.1:${process.env.PORT ?? 3000}`;
const apiPort = await findFreePort();

console.log('Building the console for development…');

if ((await runNode([WEBPACK, '--env', 'dev'])) !== 0) {
  fail('The build failed; the reason is above.');
}

const children = [
  startNode([WEBPACK, 'watch', '--env', 'dev', '--config-name', 'server']),
  startNode([WEBPACK, 'serve', '--env', 'dev', '--config-name', 'client'], {
    DEV_API_URL: `http://127.0.0.1:${apiPort}`,
  }),
  startNode(['--watch', '--watch-preserve-output', '.cache/dev/server/demo.mjs'], {
    PORT: String(apiPort),
    PUBLIC_URL: publicUrl,
    DATA_DIR: process.env.DATA_DIR ?? '.cache/dev/data',
  }),
];

await Promise.race(children.map((child) => once(child, 'exit')));
children.forEach((child) => child.kill());

/** @returns {Promise<number>} */
async function findFreePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');

  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');

  return port;
}
