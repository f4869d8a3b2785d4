import type { CustomFetch } from 'openid-client';

import { isSafeProviderUrl } from '@contract/auth/providers';

/** Shared by all calls in one step of a flow. It is shorter than the client's own timeout. */
const DEADLINE_MS = 10_000;

export class UnreachableError extends Error {}

export class InsecureUrlError extends Error {}

export function assertSecureUrl(url: string): void {
  if (!isSafeProviderUrl(url)) {
    throw new InsecureUrlError(`${url} is neither https nor on loopback.`);
  }
}

/** A `fetch` for one step of a flow. It checks each URL, since discovery can name any. */
export function createProviderFetch(): CustomFetch {
  const signal = AbortSignal.timeout(DEADLINE_MS);

  return async (url, options) => {
    assertSecureUrl(url);

    try {
      const response = await fetch(url, { ...(options as RequestInit), signal });

      // Read the body here, so that a stalled one counts as unreachable.
      await response.clone().arrayBuffer();

      if (response.status >= 500) {
        throw new Error(`It answered with ${response.status}.`);
      }

      return response;
    } catch (cause) {
      throw new UnreachableError(`${new URL(url).host} gave no answer.`, { cause });
    }
  };
}

/** openid-client wraps what `fetch` throws. */
export function isCausedBy(error: unknown, kind: new () => Error): boolean {
  return error instanceof kind || (error instanceof Error && isCausedBy(error.cause, kind));
}
