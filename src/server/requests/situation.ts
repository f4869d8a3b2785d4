import { sql } from 'kysely';

import type { User } from '@contract/session';

import type { Database, RequestRow } from '../db/tables';
import { notFound } from '../problems/ProblemError';
import { isStuck, visibleTo } from './access';
import type { Situation, Step } from './approval';

export interface StoredSituation extends Situation {
  row: RequestRow;
}

/** A request as the rules of approval need it. One that the actor may not see is not found. */
export async function readSituation(
  db: Database,
  actor: User,
  id: string,
): Promise<StoredSituation> {
  const row = await db
    .selectFrom('requests')
    .selectAll()
    .select(sql`${isStuck()}`.as('isStuck'))
    .where('id', '=', id)
    .where(visibleTo(actor))
    .executeTakeFirstOrThrow(notFound);

  const { authorId, status } = row;
  const steps = JSON.parse(row.steps) as Step[];

  return { row, actor, approval: { authorId, status, steps }, isStuck: Boolean(row.isStuck) };
}
