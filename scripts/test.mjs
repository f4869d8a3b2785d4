import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';

import { ensureBrowser, PLAYWRIGHT } from './steps/browser.mjs';
import { build } from './steps/build.mjs';
import { runNode } from './steps/run.mjs';

const REPORTS = '.cache/reports';

await build();
await ensureBrowser();

rmSync(REPORTS, { recursive: true, force: true });
mkdirSync(REPORTS, { recursive: true });

const exitCodes = [
  await runNode(['node_modules/jest/bin/jest.js', '--json', `--outputFile=${REPORTS}/jest.json`]),
  await runNode([PLAYWRIGHT, 'test', '--reporter=list,json'], {
    PLAYWRIGHT_JSON_OUTPUT_FILE: `${REPORTS}/playwright.json`,
  }),
];

/** @type {{ numPassedTests?: number, numFailedTests?: number }} */
const jest = JSON.parse(readReport('jest'));
/** @type {{ stats?: { expected: number, unexpected: number } }} */
const { stats: browser } = JSON.parse(readReport('playwright'));

const passed = (jest.numPassedTests ?? 0) + (browser?.expected ?? 0);
const failedRunners = exitCodes.filter((code) => code !== 0).length;

// A runner can fail with no test failing, as when a test file does not load.
const failed = Math.max((jest.numFailedTests ?? 0) + (browser?.unexpected ?? 0), failedRunners);

console.log(`\n${passed} passed, ${failed} failed`);
process.exit(failed === 0 ? 0 : 1);

/**
 * @param {string} name
 * @returns {string}
 */
function readReport(name) {
  const file = `${REPORTS}/${name}.json`;

  return existsSync(file) ? readFileSync(file, 'utf8') : '{}';
}
