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

/** The database, or a transaction in it. */
export type Database = Kysely<Tables>;
