import type { ColumnType, Kysely } from 'kysely';

import type { Language } from '@contract/languages';
import type { TimelineEntry } from '@contract/requests/requestDetail';
import type { RequestStatus } from '@contract/requests/requests';

/** Milliseconds since the epoch. */
type Instant = number;

type WrittenOnce<Row> = { [Column in keyof Row]: ColumnType<Row[Column], Row[Column], never> };

export interface RoleRow {
  key: string;
  name: string;
  /** JSON. */
  permissions: string;
  version: number;
  createdAt: Instant;
}

export interface UserRow {
  id: string;
  email: string;
  username: string | null;
  name: string;
  searchText: string;
  role: string;
  /** Null for someone who cannot sign in with a password. */
  passwordHash: string | null;
  deactivatedAt: Instant | null;
  language: Language | null;
  createdAt: Instant;
}

export interface SessionRow {
  id: string;
  tokenHash: string;
  userId: string;
  userAgent: string;
  address: string;
  createdAt: Instant;
  usedAt: Instant;
  /** When its user last proved who they are. */
  confirmedAt: Instant;
  /** Use moves this on, as far as `endsAt`. */
  expiresAt: Instant;
  endsAt: Instant;
}

/** A sign-in that has passed the first factor, and waits for the second. */
export interface ChallengeRow {
  tokenHash: string;
  userId: string;
  remember: 0 | 1;
  expiresAt: Instant;
}

/** A user's latest JWT from Strapi. */
export interface StrapiGrantRow {
  userId: string;
  sealedJwt: string;
  /** What their Strapi role last mapped to. */
  mappedRole: string | null;
  checkedAt: Instant;
  expiresAt: Instant;
}

export interface SecondFactorRow {
  userId: string;
  /** Encrypted. */
  secret: string;
  /** Null until a first code has shown that the app has the secret. */
  enabledAt: Instant | null;
  /** The time step of the last code that was accepted. */
  lastStep: number;
}

export interface ProviderRow {
  id: string;
  name: string;
  isEnabled: 0 | 1;
  /** Encrypted. */
  clientSecret: string;
  /** JSON. */
  settings: string;
  createdAt: Instant;
}

/** A sign-in that has gone to a provider, and is expected back. */
export interface ProviderFlowRow {
  stateHash: string;
  /** Of the cookie of the browser that began it. */
  browserHash: string;
  provider: string;
  /** Who wants to link the identity. Null for a sign-in. */
  userId: string | null;
  /** Encrypted JSON: the state, the PKCE verifier and the nonce. */
  checks: string;
  expiresAt: Instant;
}

export interface IdentityRow {
  /** A provider's id, or the name of another account system. */
  provider: string;
  subject: string;
  userId: string;
  /** The address or name there when it was linked. Only for display. */
  label: string;
  createdAt: Instant;
}

export interface ApiTokenRow {
  id: string;
  tokenHash: string;
  userId: string;
  name: string;
  /** JSON: a list, or null for all that its owner holds. */
  permissions: string;
  createdAt: Instant;
  usedAt: Instant | null;
  expiresAt: Instant;
}

export interface SignInFailureRow {
  id: string;
  account: string;
  network: string;
  createdAt: Instant;
}

export interface LinkRow {
  tokenHash: string;
  purpose: string;
  /** Null where there is no account yet. */
  userId: string | null;
  email: string;
  /** JSON. */
  data: string;
  expiresAt: Instant;
}

/** Someone who is not signed in has asked for a mail. */
export interface MailRequestRow {
  id: string;
  /** A hash of the address and the kind of mail. */
  mailbox: string;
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

export interface LeaseRow {
  id: string;
  heldUntil: Instant;
}

export interface RequestTypeRow {
  key: string;
  /** The latest. */
  revision: number;
  archivedAt: Instant | null;
}

export interface TypeRevisionRow {
  type: string;
  revision: number;
  /** JSON. */
  definition: string;
}

export interface RequestRow {
  id: string;
  number: number;
  type: string;
  typeRevision: number;
  authorId: string;
  title: string;
  minorUnits: number | null;
  currency: string;
  /** The amount, only to sort and filter by. A double tells all 15-digit decimals apart. */
  faceValue: number;
  status: RequestStatus;
  version: number;
  /** How often it has been submitted. */
  round: number;
  /** The audience of all its steps. */
  readersId: string;
  /** The audience of its current step, while it is pending. */
  queueId: string | null;
  createdAt: Instant;
  updatedAt: Instant;
  submittedAt: Instant;
  /** When it was approved or rejected. */
  decidedAt: Instant | null;
  /** JSON. */
  steps: string;
  searchText: string;
  /** JSON. */
  fields: string;
  description: string;
}

/** What a request said in a round that is over. */
export interface FormerContentRow {
  requestId: string;
  round: number;
  /** JSON. */
  content: string;
}

/** Someone's latest decision on a request. */
export interface RequestDeciderRow {
  requestId: string;
  userId: string;
  round: number;
  decidedAt: Instant;
}

export interface CounterRow {
  /** How many have been filed, which numbers them, and how many a user has decided. */
  name: 'requests' | `decidedBy:${string}`;
  value: number;
}

/** How many requests wait in a queue, with so many steps signed. */
export interface QueueTotalRow {
  /** Counts only those that this user wrote or signed. Empty counts them all. */
  barredId: string;
  queueId: string;
  signatures: number;
  count: number;
}

/** The requests that were approved or rejected in one period. */
export interface DecisionTotalRow {
  /** Counts only those that this user had a part in. Empty counts them all. */
  personId: string;
  period: Instant;
  readersId: string;
  currency: string;
  count: number;
  waitedMs: number;
  /** How many were approved with an amount. */
  spendCount: number;
  /** Their sum, in two halves, as the whole may be too large to be an exact number. */
  upperHalf: number;
  lowerHalf: number;
}

export interface AttachmentRow {
  requestId: string;
  round: number;
  fileId: string;
  name: string;
  position: number;
}

export interface RequestEventRow {
  id: string;
  requestId: string;
  actorId: string;
  kind: TimelineEntry['kind'];
  step: string | null;
  assigneeId: string | null;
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
  /** Null for what the server did by itself. */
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

export interface OutboxRow {
  id: string;
  recipient: string;
  subject: string;
  searchText: string;
  language: Language;
  /** JSON. */
  letter: string;
  attempts: number;
  /** Null once it has been refused for good. */
  dueAt: Instant | null;
  /** Until then a sender has it in hand. */
  claimedUntil: Instant;
  lastError: string | null;
  createdAt: Instant;
}

export interface Tables {
  apiTokens: ApiTokenRow;
  attachments: WrittenOnce<AttachmentRow>;
  /** `member` is a role's key or a user's id. */
  audienceMembers: WrittenOnce<{ audienceId: string; member: string }>;
  auditEntries: WrittenOnce<AuditEntryRow>;
  challenges: ChallengeRow;
  counters: CounterRow;
  decisionTotals: DecisionTotalRow;
  files: FileRow;
  formerContents: WrittenOnce<FormerContentRow>;
  idempotencyKeys: IdempotencyKeyRow;
  identities: IdentityRow;
  links: LinkRow;
  mailRequests: MailRequestRow;
  providerFlows: ProviderFlowRow;
  providers: ProviderRow;
  queueTotals: QueueTotalRow;
  requestDeciders: RequestDeciderRow;
  outbox: OutboxRow;
  requestEvents: WrittenOnce<RequestEventRow>;
  requests: RequestRow;
  requestTypes: RequestTypeRow;
  roles: RoleRow;
  recoveryCodes: { userId: string; codeHash: string };
  runningBackups: LeaseRow;
  secondFactors: SecondFactorRow;
  sessions: SessionRow;
  signInFailures: SignInFailureRow;
  siteValues: {
    name: 'setupTokenHashes' | 'origin' | 'hasSampleData' | 'signInPolicy' | 'keyFingerprint';
    value: string;
  };
  strayBytes: LeaseRow;
  /** `storageKey` is null for an image that could not be decoded. */
  thumbnails: { fileId: string; storageKey: string | null };
  typeRevisions: WrittenOnce<TypeRevisionRow>;
  strapiGrants: StrapiGrantRow;
  uploads: UploadRow;
  users: UserRow;
}

/** The database, or a transaction in it. */
export type Database = Kysely<Tables>;
