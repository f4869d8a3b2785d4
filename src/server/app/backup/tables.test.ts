import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { sql } from 'kysely';

import { connectDatabase } from '@server/platform/db/database';

import { migrations } from '../database/database';
import { tablesOf } from './tables';

test('after each migration, the modules list exactly the tables that exist', async () => {
  const dataDir = await mkdtemp(join(tmpdir(), 'countersign-tables-'));
  const db = connectDatabase({ dataDir });

  try {
    for (const [schema, { up }] of Object.entries(migrations)) {
      await up(db);

      // A search index is a virtual table, which triggers fill.
      const { rows } = await sql<{ name: string }>`
        select name from pragma_table_list where type = 'table' and name not like 'sqlite_%'
      `.execute(db);
      const listed = tablesOf(schema).map(([name]) => name.replace(/[A-Z]/g, '_$&').toLowerCase());

      expect({ [schema]: listed.sort() }).toEqual({
        [schema]: rows.map(({ name }) => name).sort(),
      });
    }
  } finally {
    await db.destroy();
    await rm(dataDir, { recursive: true });
  }
});
