import { newId } from '../db/ids';
import type { Change } from './Change';

export type AuditAction =
  | 'user.created'
  | 'session.started'
  | 'session.ended'
  | 'file.uploaded'
  | 'file.renamed'
  | 'file.deleted'
  | 'request.filed'
  | 'request.approved'
  | 'request.rejected'
  | 'request.returned'
  | 'request.resubmitted'
  | 'request.withdrawn'
  | 'request.commented'
  | 'request.reassigned'
  | 'type.created'
  | 'type.changed';

export async function recordAudit(
  { db, actor, at }: Change,
  action: AuditAction,
  subjectId: string,
  details: Record<string, string | number | boolean> = {},
): Promise<void> {
  await db
    .insertInto('auditEntries')
    .values({
      id: newId(),
      actorId: actor.id,
      action,
      subjectId,
      details: JSON.stringify(details),
      createdAt: at,
    })
    .execute();
}
