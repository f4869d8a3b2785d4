import { statSync } from 'node:fs';

import { sql } from 'kysely';

import { onSqlite } from '@tests/support/server/onDatabase';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { withTransaction } from '../transaction';

const startServer = serverPerTest();

onSqlite(
  'a large transaction reaches the database file, and later ones are synced as before',
  async () => {
    const { context } = await startServer();
    const pragma = (name: string) =>
      withTransaction(
        context,
        async ({ db }) => (await sql.raw(`select * from pragma_${name}`).execute(db)).rows[0],
      );
    const { file } = await pragma('database_list');
    const before = statSync(file).size;

    await withTransaction(
      context,
      ({ db }) =>
        db
          .insertInto('siteValues')
          .values({ name: 'sample', value: 'x'.repeat(2_000_000) })
          .execute(),
      { isLarge: true },
    );

    expect(statSync(file).size).toBeGreaterThan(before + 1_000_000);
    expect(await pragma('synchronous')).toEqual({ synchronous: 2 });

    await expect(
      withTransaction(context, () => Promise.reject(new Error('sample')), { isLarge: true }),
    ).rejects.toThrow('sample');

    expect(await pragma('synchronous')).toEqual({ synchronous: 2 });
  },
);
