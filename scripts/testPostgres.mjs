import { install } from './steps/install.mjs';
import { runTests } from './steps/runTests.mjs';

await install();
await runTests({
  reports: '.cache/postgres-reports',
  jest: ['--config', 'tests/cluster/jest.postgres.config.ts', ...process.argv.slice(2)],
  playwright: false,
});
