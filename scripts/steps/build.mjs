import { install, npm } from './install.mjs';
import { fail, runNode } from './processes.mjs';
import { unlessUpToDate } from './stamp.mjs';

export const WEBPACK = 'node_modules/webpack/bin/webpack.js';

const INPUTS = [
  'src',
  'mocks',
  'public',
  'package.json',
  'package-lock.json',
  'scripts/PageScriptsPlugin.ts',
  'webpack.config.ts',
];

/** @returns {Promise<void>} */
export async function build() {
  await install();

  await unlessUpToDate('dist/.built', INPUTS, async () => {
    console.log('Building the console…');
    await runBuild([WEBPACK]);
  });
}

/**
 * Builds `countersign/testing` and the published types, which only the package and the benchmark need.
 *
 * @returns {Promise<void>}
 */
export async function buildWithKit() {
  await build();

  await unlessUpToDate('dist/.kit-built', [...INPUTS, 'scripts/steps'], async () => {
    console.log('Building the QA kit…');
    await runBuild([WEBPACK, '--env', 'kit']);

    const { publishTypes } = await import('./publishTypes.mjs');

    await publishTypes();
  });
}

/** @returns {Promise<void>} */
export async function buildBenchPeers() {
  const files = ['build.mjs', 'index.html', 'main.jsx'].map((file) => `reactAdmin/${file}`);
  const inputs = ['package-lock.json', ...files].map((file) => `bench/peers/${file}`);

  await unlessUpToDate('bench/peers/node_modules/.prepared', inputs, async () => {
    console.log('Installing and building what the benchmarks compare with…');
    npm('ci --prefix bench/peers');
    await runBuild(['bench/peers/reactAdmin/build.mjs']);
  });
}

/** @param {string[]} args */
export async function runBuild(args) {
  if ((await runNode(args)) !== 0) {
    fail('The build failed; the reason is above.');
  }
}
