import { AsyncLocalStorage } from 'node:async_hooks';

import type { Transaction } from 'kysely';

import type { Database, Tables } from './tables';

export interface TransactionOptions {
  /**
   * By default a transaction runs alone, so whatever it has read stays true. That suits the rare
   * changes to users, roles and types. `shared` ones run side by side on PostgreSQL: they see
   * users, roles and types stand still, and must `lockKeys` for anything else that they rely on.
   */
  lock?: 'exclusive' | 'shared';
  /** It writes many thousands of rows, so on SQLite its commit must not block other calls. */
  isLarge?: boolean;
}

interface Scope {
  options: TransactionOptions;
  phase: 'beginning' | 'open' | 'ended';
}

const scopes = new AsyncLocalStorage<Scope>();
let scopeCount = 0;

/**
 * Runs one transaction. Kysely cannot pass options of ours to a driver, so they travel in an async
 * scope, which also marks everything that `run` calls as inside the transaction.
 */
export async function runTransaction<Result>(
  db: Database,
  options: TransactionOptions,
  run: (transaction: Transaction<Tables>) => Promise<Result>,
): Promise<Result> {
  const scope: Scope = { options, phase: 'beginning' };

  // The new scope would hide an outer one from the driver's own check.
  assertOutsideTransaction();
  scopeCount += 1;

  try {
    return await scopes.run(scope, () =>
      db.transaction().execute((transaction) => {
        scope.phase = 'open';

        return run(transaction).finally(() => (scope.phase = 'ended'));
      }),
    );
  } finally {
    scope.phase = 'ended';
    scopeCount -= 1;

    // While it is enabled, every promise in the process costs more.
    if (scopeCount === 0) {
      scopes.disable();
    }
  }
}

/** For a driver: the options of the transaction that it is beginning. */
export function transactionOptions(): TransactionOptions {
  const scope = scopes.getStore();

  return scope?.phase === 'beginning' ? scope.options : {};
}

/** The root handle would wait for the transaction's own lock, or miss what that has written. */
export function assertOutsideTransaction(): void {
  if (scopes.getStore()?.phase === 'open') {
    throw new Error('Inside a transaction, use `tx.db` and not the root database handle.');
  }
}
