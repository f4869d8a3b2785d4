import { select, type SagaGenerator } from 'typed-redux-saga';

import type { Result } from '@client/api/result';

import { selectSite } from '../siteSlice';
import type { AccountSystem } from './AccountSystem';
import { builtInAccounts } from './builtInAccounts';
import { withStrapi } from './strapi/withStrapi';

/** Runs a saga with the site's account backend. */
export function* withAccounts<Data>(
  act: (accounts: AccountSystem) => SagaGenerator<Result<Data>>,
): SagaGenerator<Result<Data>> {
  const { strapiUrl } = yield* select(selectSite);

  return yield* strapiUrl
    ? withStrapi(({ strapiAccounts }) => act(strapiAccounts(builtInAccounts)))
    : act(builtInAccounts);
}
