import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';

import { ensureBrowser, PLAYWRIGHT } from './steps/browser.mjs';
import { build } from './steps/build.mjs';
import { fail, root, runNode } from './steps/run.mjs';
import { unlessUpToDate } from './steps/stamp.mjs';

const PROJECT = 'mocks/strapi/project';
const CACHE = '.cache/strapi';

const strapiDir = path.join(root, CACHE);
const report = path.join(strapiDir, 'report.json');

await build();
await ensureBrowser();

cpSync(path.join(root, PROJECT), strapiDir, { recursive: true });
mkdirSync(path.join(strapiDir, 'public/uploads'), { recursive: true });
rmSync(report, { force: true });

await unlessUpToDate(`${CACHE}/.installed`, [`${PROJECT}/package.json`], () => {
  // A headless Strapi needs none of its packages' install scripts.
  const line = 'npm install --ignore-scripts --no-audit --no-fund --loglevel=error';

  console.log(`Installing Strapi into ${CACHE}, which takes about five minutes and 700 MB…`);

  if (spawnSync(line, { cwd: strapiDir, stdio: 'inherit', shell: true }).status !== 0) {
    fail('Installing Strapi failed; the reason is above.');
  }
});

const exitCode = await runNode(
  [PLAYWRIGHT, 'test', 'e2e/strapi', '--workers=1', '--reporter=list,json'],
  { REAL_STRAPI_DIR: strapiDir, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
);

/** @type {{ stats?: { expected: number, unexpected: number } }} */
const { stats } = JSON.parse(existsSync(report) ? readFileSync(report, 'utf8') : '{}');
const failed = Math.max(stats?.unexpected ?? 0, exitCode === 0 ? 0 : 1);

console.log(`\n${stats?.expected ?? 0} passed, ${failed} failed`);
process.exit(failed === 0 ? 0 : 1);
