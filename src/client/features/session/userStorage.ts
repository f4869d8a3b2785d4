import { nanoid } from '@reduxjs/toolkit';
import { call, select, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { fromContext, type KeyValueStore } from '@client/api/services';

import { isSignIn, selectUserId, signedOut, signedOutElsewhere } from './slice';

const USER_PREFIX = 'countersign:user:';

/** The id of the latest sign-out. Each tab also stores the latest one that it has seen. */
const LAST_SIGN_OUT = 'countersign:last-sign-out';

/** A namespace in `storage` for one user, which is wiped when they sign out. */
export function userStorage(storage: KeyValueStore, userId: string, name: string): KeyValueStore {
  const prefix = `${USER_PREFIX}${userId}:${name}:`;
  const isInNamespace = (key: string): boolean => key.startsWith(prefix);
  const strip = (key: string): string => key.slice(prefix.length);

  return {
    keys: () => storage.keys().filter(isInNamespace).map(strip),
    read: (key) => storage.read(prefix + key),
    write: (key, value) => storage.write(prefix + key, value),
    remove: (key) => storage.remove(prefix + key),
    onChange: (listener) => storage.onChange((key) => isInNamespace(key) && listener(strip(key))),
  };
}

export function* wipeStorageSaga(): SagaGenerator<void> {
  const tab = yield* fromContext('tabStorage');
  const device = yield* fromContext('deviceStorage');
  const lastSignOut = device.read(LAST_SIGN_OUT);

  // A tab that was discarded, or was on another site, missed the sign-out.
  if (lastSignOut !== undefined && lastSignOut !== tab.read(LAST_SIGN_OUT)) {
    wipeAllBut(null, tab);
    tab.write(LAST_SIGN_OUT, lastSignOut);
  }

  // Wipe nothing else on a signed-out page load: the user's session may only have expired.
  if ((yield* select(selectUserId)) !== null) {
    yield* call(wipeOtherUsers);
  }

  yield* takeEvery(signedOut.match, function* () {
    yield* call(device.write, LAST_SIGN_OUT, nanoid());
  });
  yield* takeEvery(isSignIn, function* () {
    yield* call(tab.write, LAST_SIGN_OUT, device.read(LAST_SIGN_OUT) ?? null);
  });
  yield* takeEvery([isSignIn, signedOutElsewhere.match], wipeOtherUsers);
}

export function* wipeOtherUsers(): SagaGenerator<void> {
  const userId = yield* select(selectUserId);

  wipeAllBut(userId, yield* fromContext('tabStorage'));
  wipeAllBut(userId, yield* fromContext('deviceStorage'));
}

function wipeAllBut(userId: string | null, storage: KeyValueStore): void {
  storage
    .keys()
    .filter((key) => key.startsWith(USER_PREFIX) && !key.startsWith(`${USER_PREFIX}${userId}:`))
    .forEach(storage.remove);
}
