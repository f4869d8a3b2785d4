import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';

import { PLAYWRIGHT } from './browser.mjs';
import { root, runNode } from './run.mjs';

/**
 * Runs Jest and Playwright, each with further arguments, and exits with the count of both.
 *
 * @param {{ reports: string, jest?: string[], playwright?: string[], run?: typeof runNode }} options
 * @returns {Promise<never>}
 */
export async function runTests({ reports, jest = [], playwright = [], run = runNode }) {
  const jestFile = path.join(root, reports, 'jest.json');
  const playwrightFile = path.join(root, reports, 'playwright.json');

  rmSync(path.join(root, reports), { recursive: true, force: true });
  mkdirSync(path.join(root, reports), { recursive: true });

  const exitCodes = [
    await run(['node_modules/jest/bin/jest.js', ...jest, '--json', `--outputFile=${jestFile}`]),
    await run([PLAYWRIGHT, 'test', ...playwright, '--reporter=list,json'], {
      PLAYWRIGHT_JSON_OUTPUT_FILE: playwrightFile,
    }),
  ];

  /** @type {{ numPassedTests?: number, numFailedTests?: number }} */
  const { numPassedTests = 0, numFailedTests = 0 } = JSON.parse(readReport(jestFile));
  /** @type {{ stats?: { expected: number, unexpected: number } }} */
  const { stats } = JSON.parse(readReport(playwrightFile));

  const passed = numPassedTests + (stats?.expected ?? 0);
  const failedRunners = exitCodes.filter((code) => code !== 0).length;

  // A runner can fail with no test failing, as when a test file does not load.
  const failed = Math.max(numFailedTests + (stats?.unexpected ?? 0), failedRunners);

  console.log(`\n${passed} passed, ${failed} failed`);
  process.exit(failed === 0 ? 0 : 1);
}

/**
 * @param {string} file
 * @returns {string}
 */
function readReport(file) {
  return existsSync(file) ? readFileSync(file, 'utf8') : '{}';
}
