import { tallyForLatecomer } from '@server/modules/dashboard/decisionTotals';
import type { Change } from '@server/platform/Change';
import { notFound } from '@server/platform/errors/HttpError';

import { visibleTo } from '../access';
import { recordEvent } from '../store/timeline';

/** The version stays, so that a comment does not spoil a decision that someone is about to make. */
export async function commentOnRequest(change: Change, id: string, comment: string): Promise<void> {
  await change.db
    .updateTable('requests')
    .set({ updatedAt: change.at })
    .where('id', '=', id)
    .where(visibleTo(change.actor))
    .returning('id')
    .executeTakeFirstOrThrow(notFound);

  await tallyForLatecomer(change.db, id, change.actor.id);
  await recordEvent(change, id, { kind: 'commented', comment });
}
