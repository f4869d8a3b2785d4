import { select, type SagaGenerator } from 'typed-redux-saga';

import type { Result } from '@client/api/result';
import type { Session } from '@contract/auth/session';

import { selectSite } from '../../siteSlice';
import { callStrapi } from './callStrapi';
import { grantSchema, exchangeJwt } from './sessions';

export function* beginProviderSignIn(id: string): SagaGenerator<Result<{ url: string }>> {
  const { strapiUrl } = yield* select(selectSite);

  return { data: { url: `${strapiUrl}/api/connect/${id}` } };
}

/** Up to 5.52 Strapi expects the query that it redirected with; since 5.54, its own cookie. */
export function* finishProviderSignIn(id: string, query: string): SagaGenerator<Result<Session>> {
  const providerError = new URLSearchParams(query).get('error');

  if (providerError !== null) {
    return {
      error: {
        code: providerError === 'access_denied' ? 'provider_cancelled' : 'provider_refused',
      },
    };
  }

  const { data, error } = yield* callStrapi({
    path: `${id}/callback${query}`,
    withCookies: query === '',
    schema: grantSchema,
  });

  return error ? { error } : yield* exchangeJwt(data.jwt);
}
