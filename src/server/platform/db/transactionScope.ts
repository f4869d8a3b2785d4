import { AsyncLocalStorage } from 'node:async_hooks';

const scopes = new AsyncLocalStorage<{ isOpen: boolean }>();
let openCount = 0;

/** Marks everything that `run` calls as inside a transaction. */
export async function inTransactionScope<Result>(run: () => Promise<Result>): Promise<Result> {
  const scope = { isOpen: true };

  openCount += 1;

  try {
    return await scopes.run(scope, run);
  } finally {
    scope.isOpen = false;
    openCount -= 1;

    // While it is enabled, every promise in the process costs more.
    if (openCount === 0) {
      scopes.disable();
    }
  }
}

/** The root handle would wait for the transaction's own lock, or miss what that has written. */
export function assertOutsideTransaction(): void {
  if (scopes.getStore()?.isOpen) {
    throw new Error('Inside a transaction, use `tx.db` and not the root database handle.');
  }
}
