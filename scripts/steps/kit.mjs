import { readFileSync } from 'node:fs';
import path from 'node:path';

import { build, INPUTS, WEBPACK } from './build.mjs';
import { fail, root, runNode } from './run.mjs';
import { unlessUpToDate } from './stamp.mjs';

/**
 * Builds `countersign/testing`, which only the package and the benchmark need.
 *
 * @returns {Promise<void>}
 */
export async function buildWithKit() {
  await build();

  await unlessUpToDate('dist/.kit-built', [...INPUTS, 'scripts/steps/kit.mjs'], async () => {
    console.log('Building the QA kit…');

    if ((await runNode([WEBPACK, '--env', 'kit'])) !== 0) {
      fail('The build failed; the reason is above.');
    }

    await bundleTypes();
  });
}

/** @returns {Promise<void>} */
async function bundleTypes() {
  const { rollup } = await import('rollup');
  const { dts } = await import('rollup-plugin-dts');
  const { dependencies } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));

  const bundle = await rollup({
    input: path.join(root, 'src/testing/index.ts'),
    plugins: [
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
