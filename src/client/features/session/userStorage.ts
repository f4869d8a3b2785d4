import { call, select, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { fromContext, type KeyValueStore } from '@client/api/services';

import { isSignIn, isSignOut, selectUserId } from './slice';

const USER_PREFIX = 'countersign:user:';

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
  // A page that loads signed out wipes nothing: its user's session may only have expired.
  if ((yield* select(selectUserId)) !== null) {
    yield* call(wipeOtherUsers);
  }

  yield* takeEvery([isSignIn, isSignOut], wipeOtherUsers);
}

function* wipeOtherUsers(): SagaGenerator<void> {
  const userId = yield* select(selectUserId);

  for (const storage of [yield* fromContext('tabStorage'), yield* fromContext('deviceStorage')]) {
    storage
      .keys()
      .filter((key) => key.startsWith(USER_PREFIX) && !key.startsWith(`${USER_PREFIX}${userId}:`))
      .forEach(storage.remove);
  }
}
