import type { Instant, TableList, WrittenOnce } from '@server/platform/db/tables';

export interface AuditEntryRow {
  id: string;
  /** Null for a system action. */
  actorId: string | null;
  actorName: string | null;
  action: string;
  subjectId: string;
  subjectName: string;
  searchText: string;
  /** JSON. */
  details: string;
  createdAt: Instant;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    auditEntries: WrittenOnce<AuditEntryRow>;
  }
}

export const tables: TableList = {
  auditEntries: { kind: 'data', createdIn: '0001-initial', isRestoredLast: true },
};
