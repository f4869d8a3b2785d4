import { test } from '@jest/globals';

import { isOnPostgres } from './testDatabase';

/** For tests that apply to only one of the two databases. */
export const onSqlite: typeof test.skip = isOnPostgres ? test.skip : test;
export const onPostgres: typeof test.skip = isOnPostgres ? test : test.skip;
