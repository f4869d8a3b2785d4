import type { SagaGenerator } from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { withStrapi } from '@client/features/session';
import { authorizationUrlSchema, sessionSchema, type Session } from '@contract/auth/session';
import type { OfferedProvider } from '@contract/bootstrap';

/** The first and last step of a provider sign-in. The steps between are the same for every kind. */
export interface Connector {
  /** Whether `finish` verifies by `state` that this browser started the flow. */
  checksState: boolean;
  /** Returns the URL to redirect to. */
  begin: (id: string) => SagaGenerator<Result<{ url: string }>>;
  /** `query` is the query string of the redirect back to `/connect/ID`. */
  finish: (id: string, query: string) => SagaGenerator<Result<Session>>;
}

export const connectors: Record<OfferedProvider['kind'], Connector> = {
  oauth: {
    checksState: true,
    begin: (id) =>
      callWithoutGate({
        method: 'POST',
        path: `/api/providers/${id}/flows`,
        schema: authorizationUrlSchema,
      }),
    finish: (id, query) =>
      callWithoutGate({
        method: 'POST',
        path: `/api/providers/${id}/session`,
        body: { query },
        schema: sessionSchema,
      }),
  },
  strapi: {
    checksState: false,
    begin: (id) => withStrapi(({ beginProviderSignIn }) => beginProviderSignIn(id)),
    finish: (id, query) =>
      withStrapi(({ finishProviderSignIn }) => finishProviderSignIn(id, query)),
  },
};
