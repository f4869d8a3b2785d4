import { nanoid } from '@reduxjs/toolkit';
import { call, select, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { fromContext, type KeyValueStore } from '@client/api/services';

import { isSignIn, isSignOut, selectUserId, signedOut } from './slice';

const USER_PREFIX = 'countersign:user:';

/** The device has the id of its latest sign-out, and each tab that of the latest it knows of. */
const LAST_SIGN_OUT = 'countersign:last-sign-out';

/** A part of `storage` that belongs to one user, and is wiped when they leave. */
export function userStorage(storage: KeyValueStore, userId: string, name: string): KeyValueStore {
  const prefix = `${USER_PREFIX}${userId}:${name}:`;
  const isOurs = (key: string): boolean => key.startsWith(prefix);
  const strip = (key: string): string => key.slice(prefix.length);

  return {
    keys: () => storage.keys().filter(isOurs).map(strip),
    read: (key) => storage.read(prefix + key),
    write: (key, value) => storage.write(prefix + key, value),
    remove: (key) => storage.remove(prefix + key),
    onChange: (listener) => storage.onChange((key) => isOurs(key) && listener(strip(key))),
  };
}

export function* wipeStorageSaga(): SagaGenerator<void> {
  const tab = yield* fromContext('tabStorage');
  const device = yield* fromContext('deviceStorage');
  const lastSignOut = device.read(LAST_SIGN_OUT);

  // A tab that was discarded, or on another site, heard nothing of the sign-out.
  if (lastSignOut !== undefined && lastSignOut !== tab.read(LAST_SIGN_OUT)) {
    wipeAllBut(null, tab);
    tab.write(LAST_SIGN_OUT, lastSignOut);
  }

  // A page that loads signed out wipes no more: its user's session may only have expired.
  if ((yield* select(selectUserId)) !== null) {
    yield* call(wipeOtherUsers);
  }

  yield* takeEvery(signedOut.match, function* () {
    yield* call(device.write, LAST_SIGN_OUT, nanoid());
  });
  yield* takeEvery(isSignIn, function* () {
    yield* call(tab.write, LAST_SIGN_OUT, device.read(LAST_SIGN_OUT) ?? null);
  });
  yield* takeEvery([isSignIn, isSignOut], wipeOtherUsers);
}

function* wipeOtherUsers(): SagaGenerator<void> {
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
