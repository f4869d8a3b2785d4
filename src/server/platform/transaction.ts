import type { Transaction as DatabaseTransaction } from 'kysely';

import type { Context } from './context';
import type { Tables } from './db/tables';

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
  /** Omits the root database handle, which would deadlock on this transaction. */
  context: Omit<Context, 'db'>;
  /** For the message bus, once this has committed. */
  messages: unknown[];
  /** Suppresses emails and bus messages, as for sample data. */
  isSilent?: boolean;
}

export interface ActorTransaction extends Transaction {
  actor: Actor;
}

/**
 * Runs `apply` in one transaction. On either database write transactions run one at a time, so what
 * `apply` has read stays true until it ends.
 */
export async function withTransaction<Result>(
  context: Context,
  apply: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const messages: unknown[] = [];

  const result = await context.db.transaction().execute(async (db) => {
    const applied = await apply({ db, at: context.now(), context, messages });

    await context.bus.beforeCommit?.(db, messages);

    return applied;
  });

  context.bus.afterCommit?.(messages);

  return result;
}
