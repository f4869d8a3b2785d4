import { defineConfig } from '@playwright/test';

import { findBrowser } from './scripts/steps/findBrowser.cjs';

/** Tags the few short end-to-end tests that `npm test` runs. */
const SMOKE = /@smoke/;

export default defineConfig({
  testDir: 'tests',
  outputDir: '.cache/playwright',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    locale: 'en-US',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
  projects: [
    // The longest tests come first, so that no worker is left alone with one at the end.
    { name: 'sweeps', testDir: 'tests/e2e/sweeps' },
    { name: 'commands', testDir: 'tests/e2e/commands' },
    { name: 'smoke', testDir: 'tests/e2e', grep: SMOKE },
    {
      name: 'journeys',
      testDir: 'tests/e2e',
      testIgnore: /e2e.(commands|sweeps)\b/,
      grepInvert: SMOKE,
    },
    ...(process.env.REAL_STRAPI_DIR
      ? [{ name: 'strapi', testDir: 'tests/e2e/auth', testMatch: 'strapi*.test.ts', workers: 1 }]
      : []),
    { name: 'browsers', testDir: 'tests/browsers', timeout: 120_000 },
    { name: 'certificate', testDir: 'tests/cluster', testMatch: 'certificate.setup.ts' },
    {
      name: 'cluster',
      testDir: 'tests/cluster',
      dependencies: ['certificate'],
      // A worker has its own PostgreSQL and Ceph, which its tests stop and start.
      workers: 1,
      timeout: 240_000,
      expect: { timeout: 30_000 },
      use: { ignoreHTTPSErrors: true },
    },
  ],
});
