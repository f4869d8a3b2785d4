import { notFound } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { visibleTo } from '../access';
import { recordTimelineEntry } from '../store/timeline';

/** Does not bump the version, so that a comment does not conflict with a concurrent decision. */
export async function commentOnRequest(
  tx: ActorTransaction,
  id: string,
  comment: string,
): Promise<void> {
  await tx.db
    .updateTable('requests')
    .set({ updatedAt: tx.at })
    .where('id', '=', id)
    .where(visibleTo(tx.actor))
    .returning('id')
    .executeTakeFirstOrThrow(notFound);

  await recordTimelineEntry(tx, id, { kind: 'commented', comment });
}
