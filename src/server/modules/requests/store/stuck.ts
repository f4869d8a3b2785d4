import { sql } from 'kysely';

import { inList } from '@server/platform/db/inList';
import { type PlaceholderFor, prepare } from '@server/platform/db/prepare';
import type { Database } from '@server/platform/db/tables';

import { isStuck, lacksApprovers } from '../access';
import type { RequestRow } from '../tables';

/**
 * The ids of those rows that are stuck. Planning the full check takes PostgreSQL longer than the
 * rest of a read, so it is a query of its own, for the rare rows that are marked.
 */
export async function findStuckIds(
  db: Database,
  rows: Pick<RequestRow, 'id' | 'wasStuck'>[],
): Promise<string[]> {
  const markedIds = rows.filter(({ wasStuck }) => wasStuck).map(({ id }) => id);

  if (markedIds.length === 0) {
    return [];
  }

  const stuck = await db
    .selectFrom('requests')
    .select('id')
    .where('id', 'in', inList(db, markedIds))
    .where(isStuck())
    .execute();

  return stuck.map(({ id }) => id);
}

const updateMark = prepare((db, placeholder: PlaceholderFor<{ id: string }>) =>
  db
    .updateTable('requests')
    .set({ wasStuck: sql`case when ${lacksApprovers()} then 1 else 0 end` })
    .where('id', '=', placeholder('id')),
);

export async function markIfStuck(db: Database, id: string): Promise<void> {
  await updateMark(db, { id });
}
