// `countersign/extension/server`. Every export is public, and the build publishes its types.
import type { FastifyRequest } from 'fastify';

import type { RequestContent, User } from '@contract/extensions';
import * as money from '@contract/requests/money';
import type { RequestStatus } from '@contract/requests/requests';
import { type BundledTexts, translateBundled } from '@locales/bundledTexts';
import type { Translate } from '@locales/translate';
import { toContent, visibleTo } from '@server/modules/requests';
import * as users from '@server/modules/users';
import * as ids from '@server/platform/db/ids';
import type { Database as WholeDatabase } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import * as errors from '@server/platform/errors/HttpError';
import * as access from '@server/platform/http/access';
import * as caller from '@server/platform/http/callerTransaction';
import * as versions from '@server/platform/http/versions';
import * as jobs from '@server/platform/jobs/Job';
import * as queue from '@server/platform/jobs/queue';
import * as transactions from '@server/platform/transaction';

import type { Context, Database, Job, Transaction } from './declaration';

export type { RequestContent, RequestStatus, Translate, User };
export type * from './declaration';

export interface TransactionOptions {
  /** By default it runs alone. A `shared` one runs beside others, and relies on `lockKeys`. */
  lock?: 'exclusive' | 'shared';
}

export interface StoredRequest extends RequestContent {
  id: string;
  number: number;
  authorId: string;
  status: RequestStatus;
  createdAt: number;
}

/** For a function that takes a transaction or a database, of which an extension sees only a part. */
const narrow = (run: (...args: never[]) => unknown): never => run as never;

/**
 * The way a route writes: in one transaction, and once for each `Idempotency-Key`. `apply` returns
 * small, plain JSON, which is what a repeated call gets. After a deadlock it runs again.
 */
export const withCallerTransaction: <Result>(
  context: Context,
  request: FastifyRequest,
  apply: (tx: Transaction & { actor: User }) => Promise<Result>,
  options?: TransactionOptions,
) => Promise<Result> = narrow(caller.withCallerTransaction);

/** The way a job writes. */
export const withTransaction: <Result>(
  context: Context,
  apply: (tx: Transaction) => Promise<Result>,
  options?: TransactionOptions,
) => Promise<Result> = narrow(transactions.withTransaction);

/** Waits until no other transaction holds these keys, and holds them until the commit. */
export const lockKeys: (tx: Transaction, ...keys: string[]) => Promise<void> = narrow(
  transactions.lockKeys,
);

/** The jobs exist if and only if the transaction commits. List `job` under `jobs` too. */
export const enqueue: (
  tx: Transaction,
  job: Job,
  newJobs: { payload?: unknown; runAt?: number }[],
) => Promise<void> = narrow(queue.enqueue);

/** Its message is shown to admins. A `permanent` one is not retried. */
export const JobError: new (message: string, kind?: 'temporary' | 'permanent' | 'outage') => Error =
  jobs.JobError;
export type JobError = Error;

/** The caller. Throws on a public route. */
export const actorOf: (request: FastifyRequest) => User = narrow(access.actorOf);

/** Throw it for a 400 whose message a form shows at `field`, such as `amount` or `fields.site`. */
export function refusal(field: string, message: string): Error {
  return errors.invalidInput([{ field, code: 'refused', message }]);
}

export const forbidden = (detail: string): Error => new errors.HttpError('forbidden', detail);
export const notFound: () => Error = errors.notFound;

/** A version of whatever a form edits. Send it with the record, and check it on a save. */
export const versionOf: (editable: unknown) => string = versions.versionOf;

/** Throws a 409 if they differ, upon which a form merges the newer record into its draft. */
export const assertVersion: (expected: string | undefined, current: string) => void =
  versions.assertVersion;

/** Ids sort in the order in which they were made. */
export const newId: () => string = ids.newId;

/** Throws `notFound()` if there is none, or if `reader` is given and may not see it. */
export const readRequest: (db: Database, id: string, reader?: User) => Promise<StoredRequest> =
  narrow(readStoredRequest);

export const listGroups: (db: Database) => Promise<{ id: string; name: string }[]> = narrow(
  async (db: WholeDatabase) => (await users.listGroups(db)).map(({ id, name }) => ({ id, name })),
);

export const findPeople: (db: Database, ids: string[]) => Promise<{ id: string; name: string }[]> =
  narrow(users.findPeople);

export const readGroupIds: (db: Database, userId: string) => Promise<string[]> = narrow(
  users.readGroupIds,
);

export const isCurrency: (code: string) => boolean = money.isCurrency;

/** Exact. Throws a 400 at `field` (`amount` by default) unless it is a plain decimal above zero. */
export function toMinorUnits(amount: string, currency: string, field = 'amount'): number {
  const reading = money.parseAmount(amount, currency);

  if (!reading.ok) {
    throw errors.invalidInput([fieldError(field, reading.code, reading.params)]);
  }

  return reading.minorUnits;
}

/** For zero and above. */
export const toDecimal: (minorUnits: number, currency: string) => string = money.toDecimal;

/** Returns a function that takes a user's `language`. */
export const defineTexts: <English extends Record<string, string>>(
  texts: BundledTexts<English>,
) => (language: string | null) => Translate<English> = translateBundled;

async function readStoredRequest(
  db: WholeDatabase,
  id: string,
  reader?: transactions.Actor,
): Promise<StoredRequest> {
  const query = db.selectFrom('requests').selectAll().where('id', '=', id);
  const row = await (reader ? query.where(visibleTo(reader)) : query).executeTakeFirstOrThrow(
    notFound,
  );
  const { number, type, authorId, status, createdAt } = row;

  return { ...toContent(row), id, number, type, authorId, status, createdAt };
}
