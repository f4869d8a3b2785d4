import type { DraftContent, DraftSummary, ServerDraft } from '@contract/drafts/drafts';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';

import { DRAFT_LIFETIME_MS } from './expireDrafts';
import type { DraftRow } from './tables';

export async function listDrafts(db: Database, userId: string): Promise<DraftSummary[]> {
  const rows = await db
    .selectFrom('drafts')
    .select(['id', 'key', 'revision', 'savedAt'])
    .where('userId', '=', userId)
    .where('content', 'is not', null)
    .orderBy('savedAt', 'desc')
    .execute();

  return rows.map(toDraftSummary);
}

export async function readDraft(db: Database, userId: string, id: string): Promise<ServerDraft> {
  const row = await db
    .selectFrom('drafts')
    .selectAll()
    .where('userId', '=', userId)
    .where('id', '=', id)
    .executeTakeFirstOrThrow(notFound);

  return {
    ...toDraftSummary(row),
    content: JSON.parse(row.content ?? 'null') as DraftContent | null,
  };
}

export function toDraftSummary({
  id,
  key,
  revision,
  savedAt,
}: Pick<DraftRow, 'id' | 'key' | 'revision' | 'savedAt'>): DraftSummary {
  return {
    id,
    key,
    revision,
    savedAt: new Date(savedAt).toISOString(),
    expiresAt: new Date(savedAt + DRAFT_LIFETIME_MS).toISOString(),
  };
}
