import { put, take, type SagaGenerator } from 'typed-redux-saga';

import { accountActions } from './slice';

const CHANGES = [
  'account/passwordChanged',
  'account/secondFactorEnabled',
  'account/secondFactorRemoved',
  'account/recoveryCodesRenewed',
  'account/passkeyAdded',
  'account/passkeyRemoved',
  'account/identityUnlinked',
];

/** Opens the offer at a change to how the user signs in. */
export function* credentialChangeSaga(): SagaGenerator<void> {
  try {
    while (true) {
      yield* take(CHANGES);
      yield* put(accountActions.signOutOffered());
      // Revoking them all would take the new token too.
      yield* take('account/tokenCreated');
      yield* put(accountActions.signOutOfferWithdrawn());
    }
  } finally {
    yield* put(accountActions.pageLeft());
  }
}
