import type { AuditAction, AuditDetails } from '@contract/audit';
import type { User } from '@contract/session';

import { nameSubject } from '../audit/subjects';
import { newId } from '../db/ids';
import { toSearchText } from '../lists/search';
import type { Work } from './Change';

/**
 * Work with no actor is the server's own. Names are kept as they are now, so that no later renaming
 * rewrites the past.
 */
export async function recordAudit(
  { db, actor, at }: Work & { actor?: User },
  action: AuditAction,
  subjectId: string,
  details: AuditDetails = {},
): Promise<void> {
  const subjectName = await nameSubject(db, action, subjectId, details);
  const texts = Object.values(details).filter((value) => typeof value === 'string');

  await db
    .insertInto('auditEntries')
    .values({
      id: newId(),
      actorId: actor?.id ?? null,
      actorName: actor?.name ?? null,
      action,
      subjectId,
      subjectName,
      details: JSON.stringify(details),
      searchText: toSearchText(actor?.name ?? '', action, subjectName, ...texts),
      createdAt: at,
    })
    .execute();
}
