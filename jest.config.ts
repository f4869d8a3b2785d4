import type { Config } from 'jest';

/** Packages that ship as ES modules only, which Jest has to compile. */
const moduleOnlyPackages = [
  'file-type',
  'strtok3',
  'token-types',
  'uint8array-extras',
  '@tokenizer',
  '@borewit',
  '@fastify/cookie',
  'cookie',
  '@tus',
  'srvx',
  'p-limit',
  'yocto-queue',
  'openid-client',
  'oauth4webapi',
  'jose',
  'oidc-provider',
  'nanoid',
  'quick-lru',
  'got',
  '@sindresorhus',
  '@szmarczak',
  'p-cancelable',
  'cacheable-lookup',
  'cacheable-request',
  'normalize-url',
  'responselike',
  'lowercase-keys',
  'mimic-response',
  'form-data-encoder',
];

// The kit's waits get as much more time as the tests do.
process.env.COUNTERSIGN_TIMEOUT_MS ??= '20000';

const config: Config = {
  roots: ['src', 'tests/upgrade', 'mocks', 'scripts', 'docs/cookbook'],
  testMatch: ['**/*.test.ts?(x)', '**/*.test.cjs'],
  testPathIgnorePatterns: ['\\.cluster\\.test\\.ts$'],
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 30_000,
  setupFilesAfterEnv: ['<rootDir>/tests/support/failOnConsoleError.ts'],
  moduleNameMapper: {
    '^countersign/testing$': '<rootDir>/src/testing',
    '^@(client|contract|locales|server|testing)/(.*)$': '<rootDir>/src/$1/$2',
    '^@(mocks|tests)/(.*)$': '<rootDir>/$1/$2',
    // It exports under the `import` condition alone.
    '^file-type$': '<rootDir>/node_modules/file-type/index.js',
  },
  transform: {
    '\\.(m?js|tsx?)$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${moduleOnlyPackages.join('|')})/)`],
};

export default config;
