import type { Environment } from '@server/platform/config/environment';

/** Settings that every test server gets, so that a whole file of tests can be run on S3. */
export const sharedEnvironment: Environment = {};
