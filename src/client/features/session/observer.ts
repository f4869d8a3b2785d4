import type { Store } from '@reduxjs/toolkit';

import type { Subscribe } from '@client/api/services';
import type { User } from '@contract/auth/session';

import { selectSession, selectUser, type SessionState, type WithSession } from './slice';

export interface SessionSnapshot {
  status: SessionState['status'];
  user: User | null;
}

/** The session, for code outside React. */
export interface SessionObserver {
  get: () => SessionSnapshot;
  subscribe: Subscribe<SessionSnapshot>;
}

export function observeSession(
  store: Pick<Store<WithSession>, 'getState' | 'subscribe'>,
): SessionObserver {
  const get = (): SessionSnapshot => ({
    status: selectSession(store.getState()).status,
    user: selectUser(store.getState()),
  });

  return {
    get,
    subscribe(listener) {
      let last = get();

      return store.subscribe(() => {
        const next = get();

        if (next.status !== last.status || next.user !== last.user) {
          last = next;
          listener(next);
        }
      });
    },
  };
}
