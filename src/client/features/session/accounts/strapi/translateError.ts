import * as z from 'zod/mini';

import type { HttpResponse } from '@client/api/http';
import { isOutage } from '@client/api/result';
import type { ApiError } from '@contract/http/apiError';

const RATE_LIMIT_SECONDS = 60;

const errorSchema = z.object({ error: z.object({ message: z.string() }) });

function fieldError(field: string, code: string): ApiError {
  return { code: 'invalid_input', errors: [{ field, code }] };
}

/** Strapi has no error codes, and returns 400 for nearly every error. */
const knownErrors: [RegExp, ApiError][] = [
  [/^Invalid identifier or password/, { code: 'wrong_credentials' }],
  [/email is not confirmed/, { code: 'strapi_unconfirmed' }],
  [/has been blocked/, { code: 'strapi_blocked' }],
  [/already taken/, { code: 'strapi_taken' }],
  [/^Register action is/, { code: 'registration_closed' }],
  [/^Incorrect code|^code is a required/, { code: 'link_invalid' }],
  [/^Email was not available/, { code: 'provider_address_missing' }],
  [/^Email not verified/, { code: 'provider_address_unverified' }],
  [/^OAuth authentication requires|^No access_token/, { code: 'provider_flow_invalid' }],
  [/^email must be/, fieldError('email', 'invalid_email')],
  [/less than 73 bytes/, fieldError('password', 'strapi_password_too_long')],
  [/must be different/, fieldError('password', 'strapi_password_same')],
];

export function translateError(response: HttpResponse): ApiError {
  if (response.status === 429) {
    return { code: 'too_many_attempts', params: { seconds: RATE_LIMIT_SECONDS } };
  }

  const message = errorSchema.safeParse(response.body).data?.error.message;

  if (message === undefined || isOutage(response)) {
    return { code: 'strapi_unreachable' };
  }

  const known = knownErrors.find(([pattern]) => pattern.test(message));

  return known?.[1] ?? { code: 'strapi_said', params: { message } };
}
