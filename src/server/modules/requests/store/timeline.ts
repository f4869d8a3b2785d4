import type { TimelineEntry } from '@contract/requests/requestDetail';
import { recordAudit } from '@server/modules/audit';
import { findPeople } from '@server/modules/users';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

import type { RequestRow } from '../tables';

export interface NewTimelineEntry {
  kind: TimelineEntry['kind'];
  step?: string;
  assigneeId?: string;
  comment?: string;
}

/**
 * Every change to a request ends here, once its rows are written. It adds what the actor did to
 * the timeline and the audit log, and emits the event.
 */
export async function recordTimelineEntry(
  tx: ActorTransaction,
  requestId: string,
  { kind, step, assigneeId, comment }: NewTimelineEntry,
  known?: Pick<RequestRow, 'number' | 'title' | 'status'>,
): Promise<void> {
  await tx.db
    .insertInto('requestEvents')
    .values({
      id: newId(),
      requestId,
      actorId: tx.actor.id,
      kind,
      step,
      assigneeId,
      comment: comment?.trim() ? comment : null,
      createdAt: tx.at,
    })
    .execute();

  const [assignee] = await findPeople(tx.db, assigneeId ? [assigneeId] : []);

  const { number, title, status } =
    known ??
    (await tx.db
      .selectFrom('requests')
      .select(['number', 'title', 'status'])
      .where('id', '=', requestId)
      .executeTakeFirstOrThrow());
  const details = {
    ...(step && { step }),
    ...(assignee && { assigneeId: assignee.id, assignee: assignee.name }),
  };
  const event = kind === 'approved' && status === 'pending' ? 'stepApproved' : kind;

  await recordAudit(tx, `request.${kind}`, requestId, details, `#${number} ${title}`);
  await emit(tx, `request.${event}`, { id: requestId, actor: tx.actor, comment });
}

export async function readTimeline(db: Database, requestId: string): Promise<TimelineEntry[]> {
  const rows = await db
    .selectFrom('requestEvents')
    .innerJoin('users as actor', 'actor.id', 'requestEvents.actorId')
    .leftJoin('users as assignee', 'assignee.id', 'requestEvents.assigneeId')
    .selectAll('requestEvents')
    .select(['actor.name as actorName', 'assignee.name as assigneeName'])
    .where('requestEvents.requestId', '=', requestId)
    .orderBy('requestEvents.id')
    .execute();

  return rows.map(({ assigneeId, assigneeName, ...row }) => ({
    id: row.id,
    kind: row.kind,
    actor: { id: row.actorId, name: row.actorName },
    step: row.step,
    assignee: assigneeId && assigneeName ? { id: assigneeId, name: assigneeName } : null,
    comment: row.comment,
    at: new Date(row.createdAt).toISOString(),
  }));
}
