import type * as z from 'zod/mini';

import type { ApiError } from '@contract/http/apiError';
import { problemSchema } from '@contract/http/errors';

import { NO_ANSWER, type Answer } from './http';

export type Result<Data> =
  { data: Data; error?: undefined } | { data?: undefined; error: ApiError };

/** The call's user has left, so nobody is there to tell. */
export const DROPPED: ApiError = { code: 'dropped' };

const OUTAGE_STATUSES = new Set([NO_ANSWER.status, 502, 503, 504]);

const LOGGED_REFUSALS = ['provider_refused', 'provider_unreachable'];

/** The server may or may not have acted, and may well answer in a moment. */
export function isOutage(answer: Answer): boolean {
  return OUTAGE_STATUSES.has(answer.status);
}

export function isSuccess(answer: Answer): boolean {
  return answer.status >= 200 && answer.status < 300;
}

export function toResult<Data>(answer: Answer, schema: z.ZodMiniType<Data>): Result<Data> {
  if (!isSuccess(answer)) {
    return { error: toFailure(answer) };
  }

  const parsed = schema.safeParse(answer.body);

  return parsed.success ? { data: parsed.data } : { error: { code: 'unexpected_answer' } };
}

export function toFailure(answer: Answer): ApiError {
  const problem = problemSchema.safeParse(answer.body);

  if (problem.success) {
    const { status, code, params, errors, detail, requestId } = problem.data;
    const isLogged = status >= 500 || LOGGED_REFUSALS.includes(code);

    return { code, params, errors, detail, ...(isLogged && { requestId }) };
  }

  // What remains comes from a proxy, or from nobody.
  if (answer.status === 413) {
    return { code: 'too_large_for_proxy' };
  }

  return { code: isOutage(answer) ? 'unreachable' : 'unexpected_answer' };
}
