import type { Config } from 'jest';

import base from '../../jest.config';

/** The server's tests once more, each with a PostgreSQL database in place of its SQLite file. */
const config: Config = {
  ...base,
  rootDir: '../..',
  roots: ['src/server', 'tests/upgrade'],
  globalSetup: '<rootDir>/tests/cluster/startPostgresForJest.ts',
  globalTeardown: '<rootDir>/tests/cluster/stopPostgresForJest.ts',
};

export default config;
