import { ensureBrowser } from './steps/browser.mjs';
import { build } from './steps/build.mjs';
import { runTests } from './steps/runTests.mjs';

await build();
await ensureBrowser();
await runTests({ reports: '.cache/reports', playwright: ['--grep-invert=sweeps/'] });
