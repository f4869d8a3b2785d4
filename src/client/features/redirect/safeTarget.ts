import { isReadablePath } from '@client/api/router';

// Any origin works: the check is whether the candidate resolves to the same one.
const ORIGIN = 'https://console.invalid';

/** The path, query and hash of `candidate` if it is a page of this console, else null. */
export function safeTarget(candidate: unknown): string | null {
  if (typeof candidate !== 'string' || !candidate.startsWith('/')) {
    return null;
  }

  try {
    const { origin, pathname, search, hash } = new URL(candidate, ORIGIN);

    // `/.//evil.example` stays on the origin, but its resolved path would not.
    const isInternal = origin === ORIGIN && !pathname.startsWith('//') && isReadablePath(pathname);

    return isInternal ? pathname + search + hash : null;
  } catch {
    return null;
  }
}
