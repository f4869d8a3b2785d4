import type { CustomFetch } from 'openid-client';

import { isSafeProviderUrl } from '@contract/auth/providers';

/** For all calls of one step together. The browser gives the server longer than this. */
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

      // Read here, so that a body which stalls counts as no answer.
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
