import { existsSync } from 'node:fs';

import { findBrowser } from './findBrowser.cjs';
import { fail, runNode } from './run.mjs';

export const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';

/** @returns {Promise<void>} */
export async function ensureBrowser() {
  const browser = findBrowser();

  if (browser && !existsSync(browser)) {
    fail(`CHROME_PATH is ${browser}, but there is no such file.`);
  }

  if (browser) {
    return;
  }

  console.log('Found no Chrome or Chromium, so asking Playwright to download one…');

  if ((await runNode([PLAYWRIGHT, 'install', 'chromium'])) !== 0) {
    fail(
      'The browser tests need Chrome or Chromium. Install one (on Debian: ' +
        '`sudo apt-get install chromium`), or set CHROME_PATH to it, and run `npm test` again.',
    );
  }
}
