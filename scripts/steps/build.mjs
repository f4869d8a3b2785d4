import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { install, npm } from './install.mjs';
import { fail, root, runNode } from './processes.mjs';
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
 * Builds `countersign/testing`, which only the package and the benchmark need.
 *
 * @returns {Promise<void>}
 */
export async function buildWithKit() {
  await build();

  await unlessUpToDate('dist/.kit-built', [...INPUTS, 'scripts/steps/build.mjs'], async () => {
    console.log('Building the QA kit…');
    await runBuild([WEBPACK, '--env', 'kit']);

    await bundleTypes();
  });
}

/** @returns {Promise<void>} */
async function bundleTypes() {
  const { rollup } = await import('rollup');
  const { dts } = await import('rollup-plugin-dts');
  const { dependencies } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));

  const { flattenTypes } = await import('./flattenTypes.mjs');
  const storeTypes = path.join(root, '.cache/storeTypes.d.ts');

  writeFileSync(storeTypes, flattenTypes(path.join(root, 'src/testing/storeTypes.ts')));

  const bundle = await rollup({
    input: path.join(root, 'src/testing/index.ts'),
    plugins: [
      { name: 'store-types', resolveId: (id) => (id.endsWith('/storeTypes') ? storeTypes : null) },
      dts({ tsconfig: path.join(root, 'tsconfig.json'), compilerOptions: { incremental: false } }),
    ],
    treeshake: { moduleSideEffects: false },
    logLevel: 'silent',
  });
  const { output } = await bundle.write({ file: path.join(root, 'dist/testing/index.d.cts') });
  const missing = output[0].imports.filter((name) => !(name.replace(/\/.*/, '') in dependencies));

  if (missing.length > 0) {
    fail(`The kit's types name ${missing.join(', ')}, which its users do not have.`);
  }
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
