// What an extension's module declares and is given. Every export is public.
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Kysely } from 'kysely';

import type { RequestContent, User } from '@contract/extensions';
import type { Job as OwnJob } from '@server/platform/jobs/Job';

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
export interface Job extends Pick<OwnJob, 'name' | 'everyMs' | 'concurrency' | 'maxAttempts'> {
  /** `payload` is JSON. `signal` aborts when the server stops. */
  run: (
    context: Context,
    job: { id: string; payload: string; attempts: number },
    signal: AbortSignal,
  ) => Promise<void>;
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
