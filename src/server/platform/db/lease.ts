import { MINUTE_MS } from '../durations';

/** How long a lease outlives a holder that has died. */
export const LEASE_MS = 10 * MINUTE_MS;

const RENEWAL_MS = LEASE_MS / 10;

/** Renews a lease until `task` settles. */
export async function whileRenewing<Result>(
  renew: () => Promise<unknown>,
  task: () => Promise<Result>,
): Promise<Result> {
  // A failed renewal is retried at the next tick. If the lease expires, the task itself fails.
  const timer = setInterval(() => void renew().catch(() => undefined), RENEWAL_MS);

  try {
    return await task();
  } finally {
    clearInterval(timer);
  }
}
