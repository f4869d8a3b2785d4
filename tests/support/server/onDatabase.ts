import { test } from '@jest/globals';

import { isOnPostgres } from './testDatabase';

/** For what holds on one of the two databases only. */
export const onSqlite: typeof test.skip = isOnPostgres ? test.skip : test;
export const onPostgres: typeof test.skip = isOnPostgres ? test : test.skip;
