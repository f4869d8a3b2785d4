import { select, type SagaGenerator } from 'typed-redux-saga';

import type { AccountSystem } from '@client/api/AccountSystem';
import type { Result } from '@client/api/result';

import { selectSite } from '../site';
import { withStrapi } from '../strapi';
import { builtInAccounts } from './builtInAccounts';

/** Does something with whichever system keeps this console's accounts. */
export function* withAccounts<Data>(
  act: (accounts: AccountSystem) => SagaGenerator<Result<Data>>,
): SagaGenerator<Result<Data>> {
  const { strapiUrl } = yield* select(selectSite);

  return yield* strapiUrl
    ? withStrapi(({ strapiAccounts }) => act(strapiAccounts(builtInAccounts)))
    : act(builtInAccounts);
}
