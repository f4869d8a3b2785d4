/** How long a lease outlives a holder that has died. */
export const LEASE_MS = 10 * 60 * 1000;

const RENEWAL_MS = LEASE_MS / 10;

/** Keeps a lease alive for as long as `work` takes. */
export async function whileRenewing<Result>(
  renew: () => Promise<unknown>,
  task: () => Promise<Result>,
): Promise<Result> {
  // The next renewal makes up for one that fails, and work whose lease has run out fails itself.
  const timer = setInterval(() => void renew().catch(() => undefined), RENEWAL_MS);

  try {
    return await task();
  } finally {
    clearInterval(timer);
  }
}
