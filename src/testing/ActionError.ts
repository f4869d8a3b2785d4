import type { SerializedError } from '@reduxjs/toolkit';

import type { ApiError } from '@contract/http/apiError';

/** A tab's method rejects with this where a page would show an error. */
export class ActionError extends Error {
  readonly code: string | undefined;

  constructor(what: string, error: ApiError | SerializedError | undefined) {
    super(`${what.charAt(0).toUpperCase()}${what.slice(1)} failed: ${JSON.stringify(error)}`);
    this.code = error?.code;
  }
}
