import { call, type SagaGenerator } from 'typed-redux-saga';

import type { Result } from '@client/api/result';

/** Fetches the Strapi client, which most consoles never need, and does something with it. */
export function* withStrapi<Data>(
  act: (client: typeof import('./client')) => SagaGenerator<Result<Data>>,
): SagaGenerator<Result<Data>> {
  const client = yield* call(() => import('./client').catch(() => undefined));

  return client ? yield* act(client) : { error: { code: 'unreachable' } };
}
