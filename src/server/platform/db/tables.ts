import type { ColumnType, Kysely } from 'kysely';

/** Milliseconds since the epoch. */
export type Instant = number;

export type WrittenOnce<Row> = {
  [Column in keyof Row]: ColumnType<Row[Column], Row[Column], never>;
};

export interface LeaseRow {
  id: string;
  heldUntil: Instant;
}

export interface IdempotencyKeyRow {
  /** The actor's id. */
  userId: string;
  key: string;
  fingerprint: string;
  /** The response, as JSON. */
  answer: string;
  createdAt: Instant;
}

export interface JobRow {
  id: string;
  /** The name of the `Job` that runs it. */
  name: string;
  /** JSON. */
  payload: string;
  searchText: string;
  /** A server runs one job of a lane at a time. Empty for a job that is in none. */
  lane: string;
  attempts: number;
  /** Null once it has failed permanently. */
  dueAt: Instant | null;
  /** Until then a worker is running it. */
  claimedUntil: Instant;
  lastError: string | null;
  createdAt: Instant;
}

/** Each module adds the tables that it owns, in its `tables.ts`. Only the owner writes a table. */
export interface Tables {
  idempotencyKeys: IdempotencyKeyRow;
  jobs: JobRow;
  runningBackups: LeaseRow;
  siteValues: { name: string; value: string };
  /** Orphaned blobs. */
  strayBytes: LeaseRow;
}

/** `outbox` is only in backups of the first schema. */
export type TableName = keyof Tables | 'outbox';

export interface TableInfo {
  /**
   * `data` is backed up. A `derived` table is rebuilt from the data, by triggers or on demand. A
   * `transient` one tracks work in progress on this particular storage.
   */
  kind: 'data' | 'derived' | 'transient';
  /** The names of migrations. They say which tables a backup of an older schema has. */
  createdIn: string;
  droppedIn?: string;
  /** For a table whose foreign key points into a higher module, as one with a user's id may. */
  isRestoredLast?: boolean;
}

/** A module's tables in foreign key order: each comes after the tables that it references. */
export type TableList = Partial<Record<TableName, TableInfo>>;

export const tables: TableList = {
  siteValues: { kind: 'data', createdIn: '0001-initial' },
  idempotencyKeys: { kind: 'data', createdIn: '0001-initial', isRestoredLast: true },
  outbox: { kind: 'data', createdIn: '0001-initial', droppedIn: '0002-jobs' },
  jobs: { kind: 'data', createdIn: '0002-jobs' },
  strayBytes: { kind: 'transient', createdIn: '0001-initial' },
  runningBackups: { kind: 'transient', createdIn: '0001-initial' },
};

/** The database, or a transaction in it. */
export type Database = Kysely<Tables>;
