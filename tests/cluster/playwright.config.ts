import { defineConfig } from '@playwright/test';

import journeys from '../../playwright.config';

export default defineConfig({
  ...journeys,
  testDir: '.',
  outputDir: '../../.cache/playwright-cluster',
  globalSetup: './makeCertificate.ts',
  // A worker has its own PostgreSQL and Ceph, and its tests take them away.
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  use: { ...journeys.use, ignoreHTTPSErrors: true },
});
