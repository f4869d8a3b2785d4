import { filingActions } from '@client/features/requests/filing/slice';
import { sessionExpired, signedOut, signInSubmitted } from '@client/features/session';

import { TEST_PASSWORD } from './TemporaryServer';
import type { Action } from './typedActions';
import type { RequestValues } from './verbs/requestForm';

export interface Credentials {
  identifier: string;
  password: string;
}

/** One of the temporary server's accounts, or any user's credentials. */
export type Account = 'admin' | 'approver' | 'requester' | 'colleague' | Credentials;

export const DEFAULT_TYPE = 'purchase-order';

export function draftKeyOf(requestType = DEFAULT_TYPE): string {
  return `new-request:${requestType}`;
}

export function credentialsOf(account: Account): Credentials {
  return typeof account === 'string' ? { identifier: account, password: TEST_PASSWORD } : account;
}

/** The pages' own action creators, for `expectSaga` and `Tab.dispatch`. */
export type Actions = typeof pageActions;

export const pageActions = {
  signInSubmitted: (account: Account): Action => signInSubmitted(credentialsOf(account)),
  signedOut: (): Action => signedOut(),
  sessionExpired: (): Action => sessionExpired(),
  requestSubmitted: ({
    type = DEFAULT_TYPE,
    ...values
  }: RequestValues & { title: string }): Action =>
    filingActions.submitted({ draftKey: draftKeyOf(type), request: { ...values, type } }),
};
