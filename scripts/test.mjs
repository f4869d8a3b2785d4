// node scripts/test.mjs SUITE [ARGUMENTS]. A suite is a list of Jest and Playwright projects.
import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';

import { getBrowser, PLAYWRIGHT } from './steps/browser.mjs';
import { build } from './steps/build.mjs';
import { install, installStrapi } from './steps/install.mjs';
import { fail, root, runIsolated, runNode, stopWithNpm } from './steps/processes.mjs';
import { readResults, summarise } from './steps/report.mjs';
import { suites } from './steps/suites.mjs';

const JEST = 'node_modules/jest/bin/jest.js';

const NEEDS_NO_BROWSER = ['commands'];
const STARTS_DAEMONS = ['postgres', 'cluster', 'browsers'];

const [suite = '', ...extraArgs] = process.argv.slice(2);
const runs = suites[suite] ?? fail(`The suites are ${Object.keys(suites).join(', ')}.`);
const reports = path.join(root, '.cache/reports', suite);
const usesPlaywright = runs.some((run) => run.startsWith('playwright'));

stopWithNpm();
await (usesPlaywright ? build() : install());

const hasBrowser = usesPlaywright && (await getBrowser());

if (suite === 'faults') {
  process.env.FAULTS ??= '200';
  extraArgs.push('faults.test');
}

if (suite === 'strapi') {
  process.env.REAL_STRAPI_DIR = await installStrapi();
}

rmSync(reports, { recursive: true, force: true });
mkdirSync(reports, { recursive: true });

const results = [];
const notRun = [];

for (const [index, run] of runs.entries()) {
  const [runner, ...wanted] = run.split(' ');
  const canRun = (name = '') => runner === 'jest' || hasBrowser || NEEDS_NO_BROWSER.includes(name);
  const projects = wanted.filter(canRun);
  const report = path.join(reports, `${index + 1}-${runner}.json`);

  notRun.push(...wanted.filter((name) => !canRun(name)));

  if (projects.length > 0) {
    const start = projects.some((name) => STARTS_DAEMONS.includes(name)) ? runIsolated : runNode;
    const args = runner === 'jest' ? jestArgs(projects, report) : playwrightArgs(projects);
    const exitCode = await start(args, { PLAYWRIGHT_JSON_OUTPUT_FILE: report });

    results.push(...readResults(report, { run, exitCode }));
  }
}

if (notRun.length > 0) {
  console.log(
    `\nNot run, for lack of a browser: the Playwright projects ${notRun.join(', ')}. Install Chrome or Chromium (on Debian: sudo apt-get install chromium), or set CHROME_PATH.`,
  );
}

console.log(summarise(results));

// Only `npm test` may pass without a browser, so that CI never does.
const isIncomplete = notRun.length > 0 && suite !== 'quick';

process.exit(isIncomplete || results.some(({ status }) => status === 'failed') ? 1 : 0);

/**
 * @param {string[]} projects
 * @param {string} report
 */
function jestArgs(projects, report) {
  return [JEST, '--selectProjects', ...projects, '--json', `--outputFile=${report}`, ...filters()];
}

/** @param {string[]} projects */
function playwrightArgs(projects) {
  const selection = projects.map((name) => `--project=${name}`);

  return [PLAYWRIGHT, 'test', ...selection, '--reporter=list,json', ...filters()];
}

/** Jest and Playwright would interpret the same argument differently. */
function filters() {
  return runs.length === 1 ? extraArgs : [];
}
