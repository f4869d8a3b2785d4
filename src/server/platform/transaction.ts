import type { Transaction as DatabaseTransaction } from 'kysely';
import { sql } from 'kysely';

import type { Context } from './context';
import { engineOf } from './db/engine';
import { lockSpaces } from './db/postgres/postgres';
import { isDeadlock } from './db/postgres/postgresConnections';
import type { Tables } from './db/tables';
import { runTransaction, type TransactionOptions } from './db/transactionScope';

export type { TransactionOptions };

/** Who makes a change. A module may add to it, by declaration merging. */
export interface Actor {
  id: string;
  name: string;
  permissions: string[];
}

/** All that is written through `db` commits together, at the time `at`. */
export interface Transaction {
  db: DatabaseTransaction<Tables>;
  at: number;
  /** Omits the root database handle, which throws inside a transaction. */
  context: Omit<Context, 'db'>;
  /** For the message bus, once this has committed. */
  messages: unknown[];
  /** Suppresses emails and bus messages, as for sample data. */
  isSilent?: boolean;
  /** What `atCommit` has put off. Only a transaction that runs beside others has it. */
  deferred?: { order: string; write: () => Promise<unknown> }[];
}

export interface ActorTransaction extends Transaction {
  actor: Actor;
}

const MAX_ATTEMPTS = 3;

/** Runs `apply` in one transaction. After a deadlock it runs again, so it must only use `tx`. */
export async function withTransaction<Result>(
  context: Context,
  apply: (tx: Transaction) => Promise<Result>,
  options: TransactionOptions = {},
): Promise<Result> {
  const isConcurrent = options.lock === 'shared' && engineOf(context.db) === 'postgres';

  for (let attempt = 1; ; attempt++) {
    const messages: unknown[] = [];
    const deferred: Transaction['deferred'] = isConcurrent ? [] : undefined;

    try {
      const result = await runTransaction(context.db, options, async (db) => {
        const applied = await apply({ db, at: context.now(), context, messages, deferred });

        for (const { write } of deferred?.sort(
          (one, other) => Number(one.order > other.order) - Number(one.order < other.order),
        ) ?? []) {
          await write();
        }

        await context.bus.beforeCommit?.(db, messages);

        return applied;
      });

      context.bus.afterCommit?.(messages);

      return result;
    } catch (error) {
      if (!isDeadlock(error) || attempt === MAX_ATTEMPTS) {
        throw error;
      }
    }
  }
}

/** Waits until no other transaction holds these keys, such as `request:ID`, and holds them. */
export async function lockKeys(
  { db, deferred }: Pick<Transaction, 'db' | 'deferred'>,
  ...keys: string[]
): Promise<void> {
  // In one order, so that two transactions never wait for each other.
  for (const key of deferred ? keys.toSorted() : []) {
    await sql`select pg_advisory_xact_lock(${sql.lit(lockSpaces.keys)}, hashtext(${key}))`.execute(
      db,
    );
  }
}

/**
 * For a write to a row that many transactions change, such as a running total. Done last and in
 * `order`, it holds the row for the commit alone and cannot deadlock.
 */
export async function atCommit(
  { deferred }: Pick<Transaction, 'deferred'>,
  order: string,
  write: () => Promise<unknown>,
): Promise<void> {
  if (deferred) {
    deferred.push({ order, write });
  } else {
    await write();
  }
}
