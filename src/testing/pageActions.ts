import { filingActions } from '@client/features/requests/filing/slice';
import { sessionExpired, signedOut, signInSubmitted } from '@client/features/session';

import { TEST_PASSWORD } from './TemporaryServer';
import type { Account, Actions, Credentials } from './types';

export const DEFAULT_TYPE = 'purchase-order';

export function draftKeyOf(requestType = DEFAULT_TYPE): string {
  return `new-request:${requestType}`;
}

export function credentialsOf(account: Account): Credentials {
  return typeof account === 'string' ? { identifier: account, password: TEST_PASSWORD } : account;
}

export const pageActions: Actions = {
  signInSubmitted: (account) => signInSubmitted(credentialsOf(account)),
  signedOut: () => signedOut(),
  sessionExpired: () => sessionExpired(),
  requestSubmitted: ({ type = DEFAULT_TYPE, ...values }) =>
    filingActions.submitted({ draftKey: draftKeyOf(type), request: { ...values, type } }),
};
