import type { TimelineEntry } from '@contract/requests/requestDetail';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { announceRequest } from '@server/modules/notifications/live/announceRequest';
import { mailAboutRequest } from '@server/modules/notifications/mail/mailAboutRequest';
import { findPeople } from '@server/modules/users/people';
import type { Change } from '@server/platform/Change';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';

export interface RequestEvent {
  kind: TimelineEntry['kind'];
  step?: string;
  assigneeId?: string;
  comment?: string;
}

/**
 * Every change to a request ends here, once its rows are written. It adds what the actor did to
 * the request's timeline and to the audit log, and tells those whom it concerns.
 */
export async function recordEvent(
  change: Change,
  requestId: string,
  { kind, step, assigneeId, comment }: RequestEvent,
): Promise<void> {
  await change.db
    .insertInto('requestEvents')
    .values({
      id: newId(),
      requestId,
      actorId: change.actor.id,
      kind,
      step,
      assigneeId,
      comment: comment?.trim() ? comment : null,
      createdAt: change.at,
    })
    .execute();

  const [assignee] = await findPeople(change.db, assigneeId ? [assigneeId] : []);

  await recordAudit(change, `request.${kind}`, requestId, {
    ...(step && { step }),
    ...(assignee && { assigneeId: assignee.id, assignee: assignee.name }),
  });

  announceRequest(change, requestId);
  await mailAboutRequest(change, requestId, { kind, comment });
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
