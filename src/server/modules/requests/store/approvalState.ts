import { sql } from 'kysely';

import type { User } from '@contract/auth/session';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';

import { isStuck, visibleTo } from '../access';
import type { ApprovalState, Step } from '../rules/approval';
import type { RequestRow } from '../tables';

export interface StoredApprovalState extends ApprovalState {
  row: RequestRow;
}

/** Loads a request's approval state. Throws not found if the actor may not see it. */
export async function readApprovalState(
  db: Database,
  actor: User,
  id: string,
): Promise<StoredApprovalState> {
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
