import type * as z from 'zod/mini';

import type { ApiError } from '@contract/http/apiError';
import { problemSchema } from '@contract/http/errors';

import { NETWORK_ERROR, type HttpResponse } from './http';

export type Result<Data> =
  { data: Data; error?: undefined } | { data?: undefined; error: ApiError };

/** The call's user has signed out, so there is nobody to show an error to. */
export const DROPPED: ApiError = { code: 'dropped' };

const OUTAGE_STATUSES = new Set([NETWORK_ERROR.status, 502, 503, 504]);

const LOGGED_ERROR_CODES = ['provider_refused', 'provider_unreachable'];

/** A temporary error. The server may or may not have applied the call, and a retry may succeed. */
export function isOutage(response: HttpResponse): boolean {
  return OUTAGE_STATUSES.has(response.status);
}

export function isSuccess(response: HttpResponse): boolean {
  return response.status >= 200 && response.status < 300;
}

export function toResult<Data>(response: HttpResponse, schema: z.ZodMiniType<Data>): Result<Data> {
  if (!isSuccess(response)) {
    return { error: toApiError(response) };
  }

  const parsed = schema.safeParse(response.body);

  return parsed.success ? { data: parsed.data } : { error: { code: 'unexpected_answer' } };
}

export function toApiError(response: HttpResponse): ApiError {
  const problem = problemSchema.safeParse(response.body);

  if (problem.success) {
    const { status, code, params, errors, detail, requestId } = problem.data;
    const isLogged = status >= 500 || LOGGED_ERROR_CODES.includes(code);

    return { code, params, errors, detail, ...(isLogged && { requestId }) };
  }

  // Anything else is a proxy's response or a network error.
  if (response.status === 413) {
    return { code: 'too_large_for_proxy' };
  }

  return { code: isOutage(response) ? 'unreachable' : 'unexpected_answer' };
}
