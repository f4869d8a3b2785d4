import type { TimelineEntry } from '@contract/requestDetail';

import { recordAudit } from '../changes/audit';
import type { Change } from '../changes/Change';
import { newId } from '../db/ids';
import type { Database } from '../db/tables';

/** Adds what the actor did to the request's timeline and to the audit log. */
export async function recordEvent(
  change: Change,
  requestId: string,
  kind: TimelineEntry['kind'],
  comment?: string,
): Promise<void> {
  await change.db
    .insertInto('requestEvents')
    .values({
      id: newId(),
      requestId,
      actorId: change.actor.id,
      kind,
      comment: comment?.trim() ? comment : null,
      createdAt: change.at,
    })
    .execute();

  await recordAudit(change, `request.${kind}`, requestId);
}

export async function readTimeline(db: Database, requestId: string): Promise<TimelineEntry[]> {
  const rows = await db
    .selectFrom('requestEvents')
    .innerJoin('users', 'users.id', 'requestEvents.actorId')
    .selectAll('requestEvents')
    .select('users.name as actorName')
    .where('requestEvents.requestId', '=', requestId)
    .orderBy('requestEvents.id')
    .execute();

  return rows.map(({ id, kind, actorId, actorName, comment, createdAt }) => ({
    id,
    kind,
    actor: { id: actorId, name: actorName },
    comment,
    at: new Date(createdAt).toISOString(),
  }));
}
