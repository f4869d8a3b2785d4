import { sql } from 'kysely';

import type { AuditAction, AuditDetails } from '@contract/audit/audit';
import { newId } from '@server/platform/db/ids';
import { insertMany } from '@server/platform/db/insertMany';
import { publish } from '@server/platform/events/liveEvents';
import { toSearchText } from '@server/platform/lists/search';
import { type Actor, atCommit, lockKeys, type Transaction } from '@server/platform/transaction';

import type { AuditEntryRow } from './tables';

/** No actor means a system action. A command has no whole transaction, and so publishes no event. */
export type AuditScope = (Transaction | Pick<Transaction, 'db' | 'at' | 'deferred'>) & {
  actor?: Actor;
};

interface AuditEntry {
  action: AuditAction;
  subject: { id: string; name: string };
  details: AuditDetails;
}

/** A transaction publishes one live event, however many entries it has. */
const published = new WeakSet<Transaction['messages']>();

const AFTER_ALL_OTHERS = '~';

/** Longer than any transaction. An entry further ahead comes from a clock that was wrong. */
const MAX_SHIFT_MS = 60_000;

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

export async function recordAudits(tx: AuditScope, entries: AuditEntry[]): Promise<void> {
  const { db } = tx;

  if ('context' in tx && !published.has(tx.messages)) {
    published.add(tx.messages);
    publish(tx, { type: 'audit' }, 'audit.read');
  }

  if (!tx.deferred) {
    return insertMany(
      db,
      'auditEntries',
      entries.map((entry) => toAuditRow(tx, entry)),
    );
  }

  // Entries get their position in the log as they commit, one transaction at a time. Otherwise one
  // could appear before a position that a reader has already passed.
  await atCommit(tx, AFTER_ALL_OTHERS, async () => {
    await lockKeys(tx, 'audit');

    for (const row of entries.map((entry) => toAuditRow(tx, entry))) {
      const createdAt = sql<number>`coalesce(
        (select max(created_at) + 1 from audit_entries
          where (created_at, id) > (${row.createdAt}, ${row.id}) and created_at < ${row.createdAt + MAX_SHIFT_MS}),
        ${row.createdAt})`;

      await db
        .insertInto('auditEntries')
        .values({ ...row, createdAt })
        .execute();
    }
  });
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
