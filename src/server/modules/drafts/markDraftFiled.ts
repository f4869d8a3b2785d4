import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

/**
 * Throws if the draft was filed before. Its content stays until the client discards it, because it
 * may hold newer text from another device.
 */
export async function markDraftFiled(
  { db, actor, at }: ActorTransaction,
  id: string,
  requestNumber: number,
): Promise<void> {
  const tombstone = { userId: actor.id, id, key: '', revision: '', history: '[]', savedAt: at };

  const { filedAs } = await db
    .insertInto('drafts')
    .values({ ...tombstone, filedAs: requestNumber })
    .onConflict((conflict) =>
      conflict.columns(['userId', 'id']).doUpdateSet(({ fn, val }) => ({
        filedAs: fn.coalesce('drafts.filedAs', val(requestNumber)),
      })),
    )
    .returning('filedAs')
    .executeTakeFirstOrThrow();

  if (filedAs !== requestNumber) {
    throw new HttpError('draft_already_filed', `This draft was filed as #${filedAs}.`, {
      params: { number: filedAs ?? '' },
    });
  }
}
