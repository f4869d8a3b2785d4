import { type AuditDetails, type AuditEntry, SYSTEM_ACTOR } from '@contract/audit/audit';
import type { AuditFilter, AuditQuery } from '@contract/audit/inputs';
import type { Page } from '@contract/http/lists';
import type { Database, Tables } from '@server/platform/db/tables';
import { endOfDay, startOfDay } from '@server/platform/lists/calendar';
import type { List } from '@server/platform/lists/List';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';

import type { AuditEntryRow } from './tables';

export function describeEntries(
  db: Database,
  filter: AuditFilter,
): List<Tables, 'auditEntries', AuditEntryRow> {
  const { q, actor, action, from, to, timeZone } = filter;

  let rows = db
    .selectFrom('auditEntries')
    .selectAll()
    .where(matchesWords('auditEntries.searchText', q));

  if (actor) {
    rows =
      actor === SYSTEM_ACTOR
        ? rows.where('actorId', 'is', null)
        : rows.where('actorId', '=', actor);
  }

  if (action) {
    rows = rows.where('action', '=', action);
  }

  if (from) {
    rows = rows.where('createdAt', '>=', startOfDay(from, timeZone));
  }

  if (to) {
    rows = rows.where('createdAt', '<=', endOfDay(to, timeZone));
  }

  return { rows, sortColumn: 'createdAt', idColumn: 'id' };
}

export async function listAudit(db: Database, query: AuditQuery): Promise<Page<AuditEntry>> {
  const page = await readPage(db, describeEntries(db, query), query);

  const items = page.items.map((row): AuditEntry => ({
    id: row.id,
    at: new Date(row.createdAt).toISOString(),
    actor: row.actorId === null ? null : { id: row.actorId, name: row.actorName ?? '' },
    action: row.action,
    subject: {
      id: row.subjectId,
      name: row.subjectName,
      path: row.action.startsWith('request.') ? `/requests/${row.subjectId}` : null,
    },
    details: JSON.parse(row.details) as AuditDetails,
  }));

  return { ...page, items };
}
