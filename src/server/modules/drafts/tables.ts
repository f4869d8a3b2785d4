import type { Instant, TableList } from '@server/platform/db/tables';

export interface DraftRow {
  userId: string;
  id: string;
  key: string;
  revision: string;
  savedAt: Instant;
  /** When its user was told that it will expire. */
  warnedAt: Instant | null;
  /** The number of the request that it became. */
  filedAs: number | null;
  /** JSON: the revisions that it has replaced, so that a late save of one is ignored. */
  history: string;
  /** JSON. Null makes the row a tombstone, which tells other devices to drop their copy. */
  content: string | null;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    drafts: DraftRow;
  }
}

export const tables: TableList = {
  drafts: { kind: 'data', createdIn: '0003-drafts' },
};
