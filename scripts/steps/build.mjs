import { install } from './install.mjs';
import { fail, runNode } from './run.mjs';
import { unlessUpToDate } from './stamp.mjs';

export const WEBPACK = 'node_modules/webpack/bin/webpack.js';

export const INPUTS = [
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

    if ((await runNode([WEBPACK])) !== 0) {
      fail('The build failed; the reason is above.');
    }
  });
}
