import type { Config } from 'jest';

import base from '../../jest.config';

/** The Jest tests that need one of the cluster's programs, which each of them starts. */
const config: Config = {
  ...base,
  rootDir: '../..',
  testMatch: ['**/*.cluster.test.ts'],
  testPathIgnorePatterns: [],
};

export default config;
