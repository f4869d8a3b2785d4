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
  'fontkit',
  'linebreak',
  'png-js',
  'brotli',
  'dfa',
  'restructure',
  'unicode-properties',
  'unicode-trie',
];

// Raises the kit's wait timeout along with the test timeout.
process.env.COUNTERSIGN_TIMEOUT_MS ??= '20000';

const TESTS = ['**/*.test.ts?(x)', '**/*.test.cjs'];

const shared: Config = {
  testMatch: TESTS,
  runtime: '<rootDir>/tests/support/jest/runtime.cjs',
  setupFilesAfterEnv: ['<rootDir>/tests/support/jest/failOnConsoleError.ts'],
  moduleNameMapper: {
    '^countersign/testing$': '<rootDir>/src/testing',
    '^@(client|contract|locales|server|testing)/(.*)$': '<rootDir>/src/$1/$2',
    '^@(mocks|tests)/(.*)$': '<rootDir>/$1/$2',
    // The package only has an `import` export condition.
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

const CLUSTER_TESTS = '\\.cluster\\.test\\.ts$';

/** Property tests, and the longest of the others. `npm test` leaves them out. */
const SLOW_TESTS = [
  '*.property.test.ts',
  'mocks/seedDemo.test.ts',
  'src/client/features/drafts/{attachments,sync}/*.test.ts',
  'src/server/app/{backup,extensions}/**/*.test.ts',
  'src/server/app/growth.test.ts',
  'src/server/modules/admin/{userImport/routes,users/users}.test.ts',
  'src/server/modules/auth/{onboarding,passwordReset}/*.test.ts',
  'src/server/modules/files/{library/library,previews/pages}.test.ts',
  'src/server/modules/files/uploads/{multipart,protocol}.test.ts',
  'src/server/modules/notifications/mail/*.test.ts',
  'src/server/modules/records/**/*.test.ts',
  'src/server/modules/requests/{chain,export,workflow/signing}/*.test.ts',
  'src/server/modules/webhooks/webhooks.test.ts',
  'src/server/platform/mail/smtp.test.ts',
  'src/testing/{kit,time/time}.test.ts',
  'tests/{locales/newLanguage,upgrade/upgrade}.test.ts',
].map((glob) => `**/${glob}`);

const needsOnlyNode: Config = {
  roots: [
    'src',
    'tests/locales',
    'tests/upgrade',
    'tests/repository',
    'mocks',
    'scripts',
    'docs/cookbook',
  ],
  testPathIgnorePatterns: [CLUSTER_TESTS],
};

const projects: Record<string, Config> = {
  unit: { ...needsOnlyNode, testMatch: [...TESTS, ...SLOW_TESTS.map((glob) => `!${glob}`)] },
  slow: { ...needsOnlyNode, testMatch: SLOW_TESTS },
  // The server's tests again, each with a PostgreSQL database in place of its SQLite file.
  postgres: {
    roots: ['src/server', 'tests/upgrade'],
    testPathIgnorePatterns: [CLUSTER_TESTS, '/upgrade/surface/'],
    globalSetup: '<rootDir>/tests/support/jest/startPostgres.ts',
    globalTeardown: '<rootDir>/tests/support/jest/stopPostgres.ts',
  },
  // These start PostgreSQL or Ceph themselves.
  cluster: { roots: ['src'], testMatch: ['**/*.cluster.test.ts'] },
  package: { roots: ['tests/package'], testMatch: ['**/*.test.ts'] },
  explore: { roots: ['tests/explore'] },
};

// A plain `npx jest FILE` looks in these two, since the others need more than Node.
const names = process.argv.includes('--selectProjects') ? Object.keys(projects) : ['unit', 'slow'];

const config: Config = {
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 120_000,
  projects: names.map((name) => ({ displayName: name, ...shared, ...projects[name] })),
};

export default config;
