import type { ColumnType, Kysely } from 'kysely';

import type { Language } from '@contract/languages';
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
  language: Language | null;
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
  sortName: string;
  size: number;
  type: string;
  sha256: string;
  /** Width times height, of an image whose first bytes tell. */
  pixels: number | null;
  createdAt: Instant;
}

export interface UploadRow {
  /** Also the id of the file that it becomes. */
  id: string;
  ownerId: string;
  name: string;
  size: number;
  /** The `Upload-Metadata` header. */
  metadata: string | null;
  /** Null once it is finished. */
  expiresAt: Instant | null;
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
  attachments: { requestId: string; fileId: string; name: string; position: number };
  auditEntries: WrittenOnce<AuditEntryRow>;
  counters: { name: 'requests'; value: number };
  files: FileRow;
  idempotencyKeys: IdempotencyKeyRow;
  requestEvents: WrittenOnce<RequestEventRow>;
  requests: RequestRow;
  sessions: SessionRow;
  signInFailures: SignInFailureRow;
  siteValues: { name: 'setupTokenHash' | 'hasSampleData'; value: string };
  strayBytes: { id: string; createdAt: Instant };
  /** `bytes` is null for an image that could not be decoded. */
  thumbnails: { fileId: string; bytes: Buffer | null };
  uploads: UploadRow;
  users: UserRow;
}

/** The database, or a transaction in it. */
export type Database = Kysely<Tables>;
