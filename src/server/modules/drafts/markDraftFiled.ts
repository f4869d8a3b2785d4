import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { lockDrafts } from './saveDraft';

export async function assertDraftNotFiled(tx: ActorTransaction, id: string): Promise<void> {
  await lockDrafts(tx);

  const draft = await tx.db
    .selectFrom('drafts')
    .select('filedAs')
    .where('userId', '=', tx.actor.id)
    .where('id', '=', id)
    .executeTakeFirst();

  if (draft?.filedAs) {
    throw new HttpError('draft_already_filed', `This draft was filed as #${draft.filedAs}.`, {
      params: { number: draft.filedAs },
    });
  }
}

/** Its content stays until the client discards it, as it may hold newer text from another device. */
export async function markDraftFiled(
  { db, actor, at }: ActorTransaction,
  id: string,
  filedAs: number,
): Promise<void> {
  await db
    .insertInto('drafts')
    .values({ userId: actor.id, id, key: '', revision: '', history: '[]', savedAt: at, filedAs })
    .onConflict((conflict) => conflict.columns(['userId', 'id']).doUpdateSet({ filedAs }))
    .execute();
}
