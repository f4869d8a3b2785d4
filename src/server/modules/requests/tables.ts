import type { TimelineEntry } from '@contract/requests/requestDetail';
import type { RequestStatus, RequestView } from '@contract/requests/requests';
import type { Instant, TableList, WrittenOnce } from '@server/platform/db/tables';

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
  /** Its number in its type's series. */
  reference: string | null;
  type: string;
  typeRevision: number;
  authorId: string;
  title: string;
  minorUnits: number | null;
  currency: string;
  /** The amount, for sorting and filtering only. A double distinguishes all 15-digit decimals. */
  faceValue: number;
  status: RequestStatus;
  version: number;
  /** How often it has been submitted. */
  round: number;
  /** The recipient set of all its steps. */
  readersId: string;
  /** The recipient set of its current step, while it is pending. */
  queueId: string | null;
  /** How many more of that set must approve. */
  needed: number;
  /** 1 if it was stuck when last checked. Adding a user can unstick it without clearing this. */
  wasStuck: number;
  /** The current step's deadline, and when its next reminder is due. */
  dueAt: Instant | null;
  remindAt: Instant | null;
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

/** A request's content in an earlier round. */
export interface FormerContentRow {
  requestId: string;
  round: number;
  /** JSON. */
  content: string;
}

/** Someone's latest decision on a request. */
export interface RequestApproverRow {
  requestId: string;
  userId: string;
  round: number;
  decidedAt: Instant;
}

export interface CounterRow {
  /** How many requests a user has decided, or the last number given before there were free numbers. */
  name: `decidedBy:${string}` | FreeNumberRow['name'];
  value: number;
}

/** One of the next numbers to give, to any request or in one series and year. */
export interface FreeNumberRow {
  name: 'requests' | `series:${string}`;
  number: number;
}

/** The number of pending requests, by recipient set and by number of approvals. */
export interface QueueTotalRow {
  /** Counts only those that this user wrote or decided. Empty counts them all. */
  barredId: string;
  queueId: string;
  signatures: number;
  count: number;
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
  /** The absent person whose delegate the actor was. */
  forId: string | null;
  /** 1 if this entry gives its actor no lasting access, as a delegate's comment does not. */
  isGuest: number;
  /** 1 if the actor's passkey signed it. The signature is in the chain. */
  isSigned?: number;
  comment: string | null;
  createdAt: Instant;
}

export interface SavedViewRow {
  id: string;
  userId: string;
  name: string;
  list: RequestView;
  query: string;
}
/** What a search finds of a request, beside the request's own `searchText`. */
export interface RequestTextRow {
  /** The request's number times `TEXTS_PER_REQUEST`, plus the text's offset. */
  id: number;
  /** The timeline entry, if the text is a comment. */
  eventId: string | null;
  searchText: string;
}

export interface ChainEntryRow {
  requestId: string;
  /** From 1. */
  position: number;
  /** The round that it begins, if it is a filing or an edit. */
  round: number | null;
  hash: string;
  signature: string;
  /** Canonical JSON: the very bytes that are hashed and signed. */
  entry: string;
}

export interface SigningKeyRow {
  fingerprint: string;
  /** SubjectPublicKeyInfo, in base64. */
  publicKey: string;
  /** Encrypted. Null once the key has been replaced. */
  privateKey: string | null;
  /** The key before it, and that key's signature of this one. */
  endorsedBy: string | null;
  endorsement: string | null;
  createdAt: Instant;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    attachments: WrittenOnce<AttachmentRow>;
    /** `rules/step.ts` says what a member is. */
    audienceMembers: WrittenOnce<{ audienceId: string; member: string }>;
    chainEntries: WrittenOnce<ChainEntryRow>;
    counters: CounterRow;
    formerContents: WrittenOnce<FormerContentRow>;
    freeNumbers: FreeNumberRow;
    queueTotals: QueueTotalRow;
    requestDeciders: RequestApproverRow;
    requestEvents: WrittenOnce<RequestEventRow>;
    requests: RequestRow;
    requestWatchers: { requestId: string; userId: string };
    savedViews: SavedViewRow;
    signingKeys: SigningKeyRow;
    /** Who may read the requests of a type, as its latest revision says. */
    typeReaders: { member: string; type: string; isApprovedOnly: number };
    requestTexts: RequestTextRow;
    requestTypes: RequestTypeRow;
    typeRevisions: WrittenOnce<TypeRevisionRow>;
  }
}

export const tables: TableList = {
  counters: { kind: 'data', createdIn: '0001-initial' },
  freeNumbers: { kind: 'data', createdIn: '0006-numbers' },
  requestTypes: { kind: 'data', createdIn: '0001-initial' },
  typeRevisions: { kind: 'data', createdIn: '0001-initial' },
  audienceMembers: { kind: 'data', createdIn: '0001-initial' },
  requests: { kind: 'data', createdIn: '0001-initial' },
  formerContents: { kind: 'data', createdIn: '0001-initial' },
  attachments: { kind: 'data', createdIn: '0001-initial' },
  requestDeciders: { kind: 'data', createdIn: '0001-initial' },
  requestEvents: { kind: 'data', createdIn: '0001-initial' },
  signingKeys: { kind: 'data', createdIn: '0009-chains' },
  chainEntries: { kind: 'data', createdIn: '0009-chains' },
  typeReaders: { kind: 'data', createdIn: '0004-organisation' },
  requestWatchers: { kind: 'data', createdIn: '0004-organisation' },
  savedViews: { kind: 'data', createdIn: '0004-organisation' },
  requestTexts: { kind: 'data', createdIn: '0005-search' },
  queueTotals: { kind: 'data', createdIn: '0001-initial' },
};
