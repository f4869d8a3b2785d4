import type { TimelineEntry } from '@contract/requests/requestDetail';
import { recordAudit } from '@server/modules/audit';
import { findPeople } from '@server/modules/users';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { emit } from '@server/platform/events/events';
import type { ActorTransaction } from '@server/platform/transaction';

import { appendToChain } from '../chain/appendToChain';
import type { PasskeySignature, SignedContent } from '../chain/format';
import { indexTimelineEntry } from '../search/indexRequest';
import type { RequestRow } from '../tables';

export interface NewTimelineEntry {
  kind: TimelineEntry['kind'];
  step?: string;
  assigneeId?: string;
  forId?: string;
  isGuest?: boolean;
  mentionIds?: string[];
  /** The event to emit for an approval that does not finish the request. */
  event?: 'signed' | 'stepApproved';
  comment?: string;
  /** What a filing signs. */
  content?: SignedContent;
  passkey?: PasskeySignature;
}

/**
 * Every change to a request ends here, once its rows are written. It adds what the actor did to
 * the timeline, the signature chain and the audit log, and emits the event.
 */
export async function recordTimelineEntry(
  tx: ActorTransaction,
  requestId: string,
  {
    kind,
    step,
    assigneeId,
    forId,
    isGuest,
    comment,
    mentionIds,
    event,
    ...signed
  }: NewTimelineEntry,
  known?: Pick<RequestRow, 'number' | 'title'>,
): Promise<void> {
  const entry = { id: newId(), requestId, kind, comment: comment?.trim() ? comment : null };

  await tx.db
    .insertInto('requestEvents')
    .values({
      ...entry,
      actorId: tx.actor.id,
      step,
      assigneeId,
      forId,
      isGuest: Number(isGuest ?? false),
      isSigned: Number(signed.passkey !== undefined),
      createdAt: tx.at,
    })
    .execute();

  await indexTimelineEntry(tx.db, entry);

  const [assignee] = await findPeople(tx.db, assigneeId ? [assigneeId] : []);
  const [absentee] = await findPeople(tx.db, forId ? [forId] : []);

  const { number, title } =
    known ??
    (await tx.db
      .selectFrom('requests')
      .select(['number', 'title'])
      .where('id', '=', requestId)
      .executeTakeFirstOrThrow());
  const details = {
    ...(step && { step }),
    ...(assignee && { assigneeId: assignee.id, assignee: assignee.name }),
    ...(absentee && { onBehalfOf: absentee.name }),
  };
  // An escalation's timeline entry names the author, but the audit log shows it as a system action.
  const scope = kind === 'escalated' ? { ...tx, actor: undefined } : tx;

  const chainHead = await appendToChain(tx, entry, {
    ...signed,
    kind,
    step,
    actor: scope.actor ? { id: scope.actor.id, name: scope.actor.name } : null,
    assignee,
    onBehalfOf: absentee,
    comment: entry.comment ?? undefined,
  });

  await recordAudit(scope, `request.${kind}`, requestId, details, `#${number} ${title}`);
  await emit(tx, `request.${event ?? kind}`, {
    id: requestId,
    actor: tx.actor,
    comment,
    assigneeId,
    mentionIds,
    chainHead,
  });
}

export async function readTimeline(db: Database, requestId: string): Promise<TimelineEntry[]> {
  const rows = await db
    .selectFrom('requestEvents')
    .innerJoin('users as actor', 'actor.id', 'requestEvents.actorId')
    .leftJoin('users as assignee', 'assignee.id', 'requestEvents.assigneeId')
    .leftJoin('users as absentee', 'absentee.id', 'requestEvents.forId')
    .selectAll('requestEvents')
    .select([
      'actor.name as actorName',
      'assignee.name as assigneeName',
      'absentee.name as forName',
    ])
    .where('requestEvents.requestId', '=', requestId)
    .orderBy('requestEvents.id')
    .execute();

  return rows.map(({ assigneeId, assigneeName, ...row }) => ({
    id: row.id,
    kind: row.kind,
    actor: { id: row.actorId, name: row.actorName },
    step: row.step,
    assignee: assigneeId && assigneeName ? { id: assigneeId, name: assigneeName } : null,
    ...(row.forId && row.forName && { onBehalfOf: { id: row.forId, name: row.forName } }),
    ...(row.isSigned === 1 && { isSigned: true }),
    comment: row.comment,
    at: new Date(row.createdAt).toISOString(),
  }));
}
