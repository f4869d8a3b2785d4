import type { AuditAction, AuditDetails } from '@contract/audit/audit';
import { newId } from '@server/platform/db/ids';
import { insertMany } from '@server/platform/db/insertMany';
import { toSearchText } from '@server/platform/lists/search';
import type { Actor, Transaction } from '@server/platform/transaction';

import type { AuditEntryRow } from './tables';

/** No actor means a system action. */
export type AuditScope = Pick<Transaction, 'db' | 'at'> & { actor?: Actor };

interface AuditEntry {
  action: AuditAction;
  subject: { id: string; name: string };
  details: AuditDetails;
}

/** Stores the current names, so that a later rename does not rewrite history. */
export function recordAudit(
  tx: AuditScope,
  action: AuditAction,
  subjectId: string,
  details: AuditDetails = {},
  subjectName = String(details.name ?? subjectId),
): Promise<void> {
  return recordAudits(tx, [{ action, subject: { id: subjectId, name: subjectName }, details }]);
}

export function recordAudits(tx: AuditScope, entries: AuditEntry[]): Promise<void> {
  return insertMany(
    tx.db,
    'auditEntries',
    entries.map((entry) => toAuditRow(tx, entry)),
  );
}

function toAuditRow(
  { actor, at }: AuditScope,
  { action, subject, details }: AuditEntry,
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
