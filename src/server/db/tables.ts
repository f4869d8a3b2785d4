import type { ColumnType, Kysely } from 'kysely';

import type { RequestStatus, TimelineEntry } from '@contract/requests';

/** Milliseconds since the epoch. */
type Instant = number;

type WrittenOnce<Row> = { [Column in keyof Row]: ColumnType<Row[Column], Row[Column], never> };

export interface UserRow {
  id: string;
  email: string;
  username: string | null;
  name: string;
  role: string;
  /** Null for someone who cannot sign in with a password. */
  passwordHash: string | null;
  createdAt: Instant;
}

export interface SessionRow {
  tokenHash: string;
  userId: string;
  createdAt: Instant;
  expiresAt: Instant;
}

export interface SignInFailureRow {
  id: string;
  account: string;
  network: string;
  createdAt: Instant;
}

export interface FileRow {
  id: string;
  ownerId: string;
  name: string;
  searchText: string;
  size: number;
  type: string;
  sha256: string;
  createdAt: Instant;
}

export interface RequestRow {
  id: string;
  number: number;
  type: string;
  authorId: string;
  title: string;
  description: string;
  searchText: string;
  minorUnits: number;
  currency: string;
  status: RequestStatus;
  version: number;
  createdAt: Instant;
  updatedAt: Instant;
}

export interface RequestEventRow {
  id: string;
  requestId: string;
  actorId: string;
  kind: TimelineEntry['kind'];
  comment: string | null;
  createdAt: Instant;
}

export interface IdempotencyKeyRow {
  userId: string;
  key: string;
  fingerprint: string;
  /** JSON. */
  answer: string;
  createdAt: Instant;
}

export interface AuditEntryRow {
  id: string;
  actorId: string;
  action: string;
  subjectId: string;
  /** JSON. */
  details: string;
  createdAt: Instant;
}

export interface Tables {
  attachments: { requestId: string; fileId: string; position: number };
  auditEntries: WrittenOnce<AuditEntryRow>;
  counters: { name: 'requests'; value: number };
  files: FileRow;
  idempotencyKeys: IdempotencyKeyRow;
  requestEvents: WrittenOnce<RequestEventRow>;
  requests: RequestRow;
  sessions: SessionRow;
  signInFailures: SignInFailureRow;
  siteValues: { name: 'setupTokenHash' | 'hasSampleData'; value: string };
  unfinishedFiles: { id: string; createdAt: Instant };
  users: UserRow;
}

/** The database, or a transaction in it. */
export type Database = Kysely<Tables>;
