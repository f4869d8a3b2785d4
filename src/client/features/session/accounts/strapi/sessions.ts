import type { SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { sessionSchema, type Session } from '@contract/auth/session';
import type { StrapiSignOut } from '@contract/auth/strapiInputs';

import { callStrapi } from './callStrapi';

export const grantSchema = z.object({ jwt: z.string() });

interface Accepted {
  jwt: string;
  /** In the Unicode normalisation form that Strapi accepted. */
  password: string;
}

/** The JWT is held only by the calling saga, and is never stored. */
export function* askForJwt(identifier: string, typed: string): SagaGenerator<Result<Accepted>> {
  const composed = typed.normalize();
  const result = yield* tryPassword(identifier, composed);

  // Strapi compares bytes. Passwords set here are NFC-normalised; those set elsewhere may not be.
  return result.error?.code === 'wrong_credentials' && typed !== composed
    ? yield* tryPassword(identifier, typed)
    : result;
}

function* tryPassword(identifier: string, password: string): SagaGenerator<Result<Accepted>> {
  const body = { identifier: identifier.trim(), password };
  const { data, error } = yield* callStrapi({ path: 'local', body, schema: grantSchema });

  return error ? { error } : { data: { jwt: data.jwt, password } };
}

export function exchangeJwt(jwt: string, remember?: boolean): SagaGenerator<Result<Session>> {
  const body = { jwt, remember };

  return callWithoutGate({
    method: 'POST',
    path: '/api/strapi/session',
    body,
    schema: sessionSchema,
  });
}

/** The password is already changed, so an error here must not suggest that the change failed. */
export function* endOldSessions(body: StrapiSignOut): SagaGenerator<Result<undefined>> {
  const path = '/api/strapi/sign-out';
  const { error } = yield* callWithoutGate({ method: 'POST', path, body, schema: z.undefined() });

  return error && error.code !== 'strapi_unconfirmed'
    ? { error: { code: 'strapi_sessions_remain' } }
    : { data: undefined };
}
