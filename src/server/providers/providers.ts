import type { OfferedProvider } from '@contract/bootstrap';

import type { Database } from '../db/tables';

export async function listOffered(db: Database): Promise<OfferedProvider[]> {
  const rows = await db
    .selectFrom('providers')
    .select(['id', 'name'])
    .where('isEnabled', '=', 1)
    .orderBy('createdAt')
    .orderBy('id')
    .execute();

  return rows.map((row) => ({ ...row, kind: 'oauth' }));
}
