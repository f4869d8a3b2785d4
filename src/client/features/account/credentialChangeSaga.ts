import { take, type SagaGenerator } from 'typed-redux-saga';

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
export function* credentialChangeSaga(
  setOffered: (isOffered: boolean) => void,
): SagaGenerator<void> {
  while (true) {
    yield* take(CHANGES);
    setOffered(true);
    // Revoking them all would take the new token too.
    yield* take('account/tokenCreated');
    setOffered(false);
  }
}
