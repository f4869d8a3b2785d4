import type { Transaction } from '../transaction';

/** Every event, with its payload. Each module adds its own in its `events.ts`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
export interface Events {}

export type Subscribers = {
  [Name in keyof Events]?: (tx: Transaction, event: Events[Name]) => Promise<void> | void;
};

/**
 * Calls the subscribers one by one, in module order, inside the transaction, so one that throws
 * rolls it back. Work that must follow the commit belongs in a job.
 */
export async function emit<Name extends keyof Events>(
  tx: Transaction,
  name: Name,
  event: Events[Name],
): Promise<void> {
  for (const { subscribers } of tx.context.modules) {
    await subscribers?.[name]?.(tx, event);
  }
}
