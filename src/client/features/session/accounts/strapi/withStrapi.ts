import { call, type SagaGenerator } from 'typed-redux-saga';

import type { Result } from '@client/api/result';

/** Lazy-loads the Strapi client, which most sites never need, and runs a saga with it. */
export function* withStrapi<Data>(
  act: (client: typeof import('./client')) => SagaGenerator<Result<Data>>,
): SagaGenerator<Result<Data>> {
  const client = yield* call(() => import('./client').catch(() => undefined));

  return client ? yield* act(client) : { error: { code: 'unreachable' } };
}
