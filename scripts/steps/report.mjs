import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

import { root } from './processes.mjs';

/**
 * @typedef {{ name: string, status: 'passed' | 'failed' | 'skipped' }} Result
 * @typedef {{ name: string, assertionResults: { fullName: string, status: string }[] }} JestFile
 * @typedef {{ title: string, file: string, tests: { status: string }[] }} PlaywrightSpec
 * @typedef {{ specs?: PlaywrightSpec[], suites?: PlaywrightSuite[] }} PlaywrightSuite
 */

/** @type {Record<string, Result['status']>} Runner statuses. Any other is a skip. */
const statuses = {
  passed: 'passed',
  expected: 'passed',
  failed: 'failed',
  unexpected: 'failed',
  flaky: 'failed',
};

/**
 * @param {string} file The JSON report of Jest or Playwright.
 * @param {{ run: string, exitCode: number }} outcome
 * @returns {Result[]}
 */
export function readResults(file, { run, exitCode }) {
  /** @type {PlaywrightSuite & { testResults?: JestFile[] }} */
  const report = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const results = [...(report.testResults ?? []).flatMap(fromJest), ...fromPlaywright(report)];

  // A runner can fail with no test failing, as when a test file does not load.
  return exitCode === 0 || results.some(({ status }) => status === 'failed')
    ? results
    : [...results, { name: `${run} exited with ${exitCode}`, status: 'failed' }];
}

/**
 * @param {Result[]} results
 * @returns {string} The names of the tests that did not pass, followed by the counts.
 */
export function summarise(results) {
  /** @param {Result['status']} wanted */
  const all = (wanted) => results.filter(({ status }) => status === wanted);

  return [
    '',
    ...all('skipped').map(({ name }) => `Skipped: ${name}`),
    ...all('failed').map(({ name }) => `Failed: ${name}`),
    `${all('passed').length} passed, ${all('failed').length} failed, ${all('skipped').length} skipped`,
  ].join('\n');
}

/**
 * @param {JestFile} file
 * @returns {Result[]}
 */
function fromJest({ name, assertionResults }) {
  return assertionResults.map(({ fullName, status }) => ({
    name: `${path.relative(root, name)} › ${fullName}`,
    status: statuses[status] ?? 'skipped',
  }));
}

/**
 * @param {PlaywrightSuite} suite
 * @returns {Result[]}
 */
function fromPlaywright({ specs = [], suites = [] }) {
  const own = specs.flatMap(({ file, title, tests }) =>
    tests.map(({ status }) => ({
      name: `tests/${file} › ${title}`,
      status: statuses[status] ?? 'skipped',
    })),
  );

  return [...own, ...suites.flatMap(fromPlaywright)];
}
