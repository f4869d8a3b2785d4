import type { AuditAction, AuditDetails } from '@contract/audit/audit';
import type { User } from '@contract/auth/session';
import type { Work } from '@server/platform/Change';
import { newId } from '@server/platform/db/ids';
import type { AuditEntryRow } from '@server/platform/db/tables';
import { toSearchText } from '@server/platform/lists/search';

import { nameSubject } from './subjects';

/**
 * Work with no actor is the server's own. Names are kept as they are now, so that no later renaming
 * rewrites the past.
 */
export async function recordAudit(
  work: Work & { actor?: User },
  action: AuditAction,
  subjectId: string,
  details: AuditDetails = {},
): Promise<void> {
  const name = await nameSubject(work.db, action, subjectId, details);

  await work.db
    .insertInto('auditEntries')
    .values(toAuditRow(work, action, { id: subjectId, name }, details))
    .execute();
}

/** For whoever writes many entries at once. */
export function toAuditRow(
  { actor, at }: Work & { actor?: User },
  action: AuditAction,
  subject: { id: string; name: string },
  details: AuditDetails,
): AuditEntryRow {
  const texts = Object.values(details).filter((value) => typeof value === 'string');

  return {
    id: newId(),
    actorId: actor?.id ?? null,
    actorName: actor?.name ?? null,
    action,
    subjectId: subject.id,
    subjectName: subject.name,
    details: JSON.stringify(details),
    searchText: toSearchText(actor?.name ?? '', action, subject.name, ...texts),
    createdAt: at,
  };
}
