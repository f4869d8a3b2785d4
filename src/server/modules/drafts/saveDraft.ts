import { type DraftSummary, MAX_REVISIONS } from '@contract/drafts/drafts';
import type { DraftSave } from '@contract/drafts/inputs';
import { limits } from '@contract/limits';
import { HttpError } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import { type ActorTransaction, lockKeys } from '@server/platform/transaction';

import { listDrafts, toDraftSummary } from './readDrafts';
import type { DraftRow } from './tables';

/**
 * Saves or discards a draft. If another device has changed it meanwhile, that version stays: a save
 * becomes a draft of its own, and a discard does nothing. Repeating a call has no further effect.
 */
export async function saveDraft(
  tx: ActorTransaction,
  id: string,
  save: DraftSave,
): Promise<DraftSummary> {
  const { revision, replaces, content } = save;

  await lockDrafts(tx);

  // A copy's id is the revision that it was made for, so a retry finds it.
  const rows = await tx.db
    .selectFrom('drafts')
    .select(['id', 'key', 'revision', 'savedAt', 'history'])
    .select((row) => row('content', 'is not', null).as('isOpen'))
    .where('userId', '=', tx.actor.id)
    .where('id', 'in', [id, revision, ...replaces])
    .execute();
  const original = rows.find((row) => row.id === id);
  const candidates = original ? [original, ...rows] : [];

  const holder = candidates.find((row) => historyOf(row).includes(revision));
  const continued = candidates.find((row) => replaces.includes(row.revision));
  const unchanged = holder ?? (content === null && !continued ? original : undefined);

  if (unchanged) {
    return toDraftSummary(unchanged);
  }

  if (content !== null && !continued?.isOpen) {
    await assertHasRoom(tx);
  }

  const targetId = continued?.id ?? (original ? revision : id);
  const history = new Set([...(continued ? historyOf(continued) : []), ...replaces]);

  // A copy shares the original's submit key, so that the two are not both filed unnoticed.
  const stored =
    content && targetId !== id ? { ...content, submitKey: content.submitKey ?? id } : content;
  const columns = {
    key: save.key,
    revision,
    savedAt: tx.at,
    warnedAt: null,
    history: JSON.stringify([...history].slice(-MAX_REVISIONS)),
    content: stored && JSON.stringify(stored),
  };

  await tx.db
    .insertInto('drafts')
    .values({ ...columns, userId: tx.actor.id, id: targetId })
    .onConflict((conflict) => conflict.columns(['userId', 'id']).doUpdateSet(columns))
    .execute();
  publish(tx, { type: 'drafts' }, [tx.actor.id]);

  return toDraftSummary({ ...columns, id: targetId });
}

export function lockDrafts(tx: ActorTransaction): Promise<void> {
  return lockKeys(tx, `drafts:${tx.actor.id}`);
}

function historyOf({ history, revision }: Pick<DraftRow, 'history' | 'revision'>): string[] {
  return [...(JSON.parse(history) as string[]), revision];
}

async function assertHasRoom({ db, actor }: ActorTransaction): Promise<void> {
  const limit = limits.drafts;

  if ((await listDrafts(db, actor.id)).length >= limit) {
    throw new HttpError('too_many_drafts', `A user may have at most ${limit} drafts.`, {
      params: { limit },
    });
  }
}
