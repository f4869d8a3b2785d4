// `countersign/extension/server`, version 1. The running server supplies the code.
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Kysely } from 'kysely';

import type { RequestContent, RequestStatus, Texts, Translate, User } from './shared.js';

export type { RequestContent, RequestStatus, Translate, User };

/** The default export of `src/server/module.ts`. */
export interface Module {
  /** Each, such as `notes.write`, with the built-in roles that have it beside admin. */
  permissions?: Record<string, ('approver' | 'requester')[]>;
  /** Applied in the order of their names. One that has been applied is never edited. */
  migrations?: Record<string, Migration>;
  routes?: ((app: App, context: Context) => void | Promise<void>)[];
  jobs?: Job[];
  /** They run inside the change's transaction, so one that throws rolls it back. */
  subscribers?: {
    [Name in keyof Events]?: (tx: Transaction, event: Events[Name]) => Promise<void> | void;
  };
}

export interface Migration {
  up: (db: Kysely<unknown>) => Promise<void>;
}

/** Add your tables by declaration merging. `fooBar` here is `foo_bar` in the database. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by each extension
export interface Tables {}

/** For reading. Writes go through a transaction. */
export type Database = Pick<Kysely<Tables>, 'selectFrom' | 'fn'>;

export interface Context {
  db: Database;
  /** Where links lead, such as `https://approvals.example.com`. */
  origin: string;
  /** Milliseconds since the epoch. The QA kit can move this clock. */
  now: () => number;
}

export interface Transaction {
  db: Kysely<Tables>;
  /** The time of the change, in milliseconds since the epoch. */
  at: number;
}

export interface TransactionOptions {
  /** By default it runs alone. A `shared` one runs beside others, and relies on `lockKeys`. */
  lock?: 'exclusive' | 'shared';
}

/**
 * Fastify, with types inferred from `zod/mini` schemas. A route's path begins with `/api/`, and its
 * `config.access` is `public`, `signed-in` or a permission.
 */
export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** It runs at least once, so `run` must be safe to repeat. An error is retried with back-off. */
export interface Job {
  /** It is stored with each queued job, so it never changes. */
  name: string;
  /** `payload` is JSON. `signal` aborts when the server stops. */
  run: (
    context: Context,
    job: { id: string; payload: string; attempts: number },
    signal: AbortSignal,
  ) => Promise<void>;
  /** Makes it periodic: it runs at each start, and then this often, on one of the servers. */
  everyMs?: number;
  /** How many run at once on one server. The default is 1. */
  concurrency?: number;
  /** The default is 25, which takes about three hours. */
  maxAttempts?: number;
}

/** Its message is shown to admins. A `permanent` one is not retried. */
export class JobError extends Error {
  constructor(message: string, kind?: 'temporary' | 'permanent' | 'outage');
}

export interface RequestEvent {
  id: string;
  actor: User;
  comment?: string;
}

/** The first two come before anything is written, and their subscribers may throw a `refusal`. */
export interface Events {
  /** `id` is set for a resubmission. */
  'request.filing': RequestContent & { id?: string; actor: User };
  /** Only read here: in a bulk decision, the other rows commit after a refusal. */
  'request.deciding': RequestEvent & { decision: 'approve' | 'reject' | 'return' };
  'request.filed': RequestEvent;
  'request.resubmitted': RequestEvent;
  /** Someone has signed a step that still needs others. */
  'request.signed': RequestEvent;
  /** A step is approved, and further steps follow. */
  'request.stepApproved': RequestEvent;
  'request.approved': RequestEvent;
  'request.rejected': RequestEvent;
  'request.returned': RequestEvent;
  'request.withdrawn': RequestEvent;
  'request.cancelled': RequestEvent;
  'request.commented': RequestEvent;
  'group.deleting': { id: string };
}

export interface StoredRequest extends RequestContent {
  id: string;
  number: number;
  authorId: string;
  status: RequestStatus;
  createdAt: number;
}

/**
 * The way a route writes: in one transaction, and once for each `Idempotency-Key`. `apply` returns
 * small, plain JSON, which is what a repeated call gets. After a deadlock it runs again.
 */
export function withCallerTransaction<Result>(
  context: Context,
  request: FastifyRequest,
  apply: (tx: Transaction & { actor: User }) => Promise<Result>,
  options?: TransactionOptions,
): Promise<Result>;

/** The way a job writes. */
export function withTransaction<Result>(
  context: Context,
  apply: (tx: Transaction) => Promise<Result>,
  options?: TransactionOptions,
): Promise<Result>;

/** Waits until no other transaction holds these keys, and holds them until the commit. */
export function lockKeys(tx: Transaction, ...keys: string[]): Promise<void>;

/** The jobs exist if and only if the transaction commits. List `job` under `jobs` too. */
export function enqueue(
  tx: Transaction,
  job: Job,
  newJobs: { payload?: unknown; runAt?: number }[],
): Promise<void>;

/** The caller. Throws on a public route. */
export function actorOf(request: FastifyRequest): User;

/** Throw it for a 400 whose message a form shows at `field`, such as `amount` or `fields.site`. */
export function refusal(field: string, message: string): Error;
export function forbidden(detail: string): Error;
export function notFound(): Error;

/** A version of whatever a form edits. Send it with the record, and check it on a save. */
export function versionOf(editable: unknown): string;

/** Throws a 409 if they differ, upon which a form merges the newer record into its draft. */
export function assertVersion(expected: string | undefined, current: string): void;

/** Ids sort in the order in which they were made. */
export function newId(): string;

/** Throws `notFound()` if there is none, or if `reader` is given and may not see it. */
export function readRequest(db: Database, id: string, reader?: User): Promise<StoredRequest>;
export function findPeople(db: Database, ids: string[]): Promise<{ id: string; name: string }[]>;
export function listGroups(db: Database): Promise<{ id: string; name: string }[]>;
export function readGroupIds(db: Database, userId: string): Promise<string[]>;

export function isCurrency(code: string): boolean;

/** Exact. Throws a 400 at `field` (`amount` by default) unless it is a plain decimal above zero. */
export function toMinorUnits(amount: string, currency: string, field?: string): number;

/** For zero and above. */
export function toDecimal(minorUnits: number, currency: string): string;

/** Returns a function that takes a user's `language`. */
export function defineTexts<English extends Record<string, string>>(
  texts: Texts<English>,
): (language: string | null) => Translate<English>;
