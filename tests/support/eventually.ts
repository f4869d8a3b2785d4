import { setTimeout } from 'node:timers/promises';

const POLL_MS = 20;
const TIMEOUT_MS = 20_000;

/** Polls until `find` returns a value, and returns that. */
export async function eventually<Found>(
  what: string,
  find: () => Promise<Found | undefined | false> | Found | undefined | false,
): Promise<Found> {
  const deadline = Date.now() + TIMEOUT_MS;

  while (Date.now() < deadline) {
    const found = await find();

    if (found) {
      return found;
    }

    await setTimeout(POLL_MS);
  }

  throw new Error(`Timed out waiting for ${what}.`);
}
