import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';

import { PLAYWRIGHT } from './browser.mjs';
import { root, runNode } from './run.mjs';

const JEST = 'node_modules/jest/bin/jest.js';

/**
 * Runs Jest and Playwright, each with further arguments or not at all. Exits with their count.
 *
 * @param {{ reports: string, jest?: string[] | false, playwright?: string[] | false, run?: typeof runNode }} options
 * @returns {Promise<never>}
 */
export async function runTests({ reports, jest = [], playwright = [], run = runNode }) {
  const jestFile = path.join(root, reports, 'jest.json');
  const playwrightFile = path.join(root, reports, 'playwright.json');

  rmSync(path.join(root, reports), { recursive: true, force: true });
  mkdirSync(path.join(root, reports), { recursive: true });

  const exitCodes = [
    jest ? await run([JEST, ...jest, '--json', `--outputFile=${jestFile}`]) : 0,
    playwright
      ? await run([PLAYWRIGHT, 'test', ...playwright, '--reporter=list,json'], {
          PLAYWRIGHT_JSON_OUTPUT_FILE: playwrightFile,
        })
      : 0,
  ];

  const { passed, failed } = countTests(reports);
  const failedRunners = exitCodes.filter((code) => code !== 0).length;

  // A runner can fail with no test failing, as when a test file does not load.
  console.log(`\n${passed} passed, ${Math.max(failed, failedRunners)} failed`);
  process.exit(failed + failedRunners === 0 ? 0 : 1);
}

/**
 * @param {string} reports The folder of a run's reports.
 * @returns {{ passed: number, failed: number }}
 */
export function countTests(reports) {
  /** @type {{ numPassedTests?: number, numFailedTests?: number }} */
  const { numPassedTests = 0, numFailedTests = 0 } = JSON.parse(
    readReport(path.join(root, reports, 'jest.json')),
  );
  /** @type {{ stats?: { expected: number, unexpected: number } }} */
  const { stats } = JSON.parse(readReport(path.join(root, reports, 'playwright.json')));

  return {
    passed: numPassedTests + (stats?.expected ?? 0),
    failed: numFailedTests + (stats?.unexpected ?? 0),
  };
}

/**
 * @param {string} file
 * @returns {string}
 */
function readReport(file) {
  return existsSync(file) ? readFileSync(file, 'utf8') : '{}';
}
