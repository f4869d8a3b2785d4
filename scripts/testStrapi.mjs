import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import path from 'node:path';

import { ensureBrowser } from './steps/browser.mjs';
import { build } from './steps/build.mjs';
import { fail, root, runNode } from './steps/run.mjs';
import { runTests } from './steps/runTests.mjs';
import { unlessUpToDate } from './steps/stamp.mjs';

const PROJECT = 'mocks/strapi/project';
const CACHE = '.cache/strapi';

const strapiDir = path.join(root, CACHE);

await build();
await ensureBrowser();

cpSync(path.join(root, PROJECT), strapiDir, { recursive: true });
mkdirSync(path.join(strapiDir, 'public/uploads'), { recursive: true });

await unlessUpToDate(`${CACHE}/.installed`, [`${PROJECT}/package.json`], () => {
  // A headless Strapi needs none of its packages' install scripts.
  const line = 'npm install --ignore-scripts --no-audit --no-fund --loglevel=error';

  console.log(`Installing Strapi into ${CACHE}, which takes about five minutes and 700 MB…`);

  if (spawnSync(line, { cwd: strapiDir, stdio: 'inherit', shell: true }).status !== 0) {
    fail('Installing Strapi failed; the reason is above.');
  }
});

await runTests({
  reports: '.cache/strapi-reports',
  jest: false,
  playwright: ['e2e/strapi', '--workers=1'],
  run: (args, env) => runNode(args, { ...env, REAL_STRAPI_DIR: strapiDir }),
});
