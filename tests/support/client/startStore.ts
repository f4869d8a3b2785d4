import type { UnknownAction } from '@reduxjs/toolkit';
import { createMemoryHistory, type History } from 'history';

import { locationChanged } from '@client/api/router';
import { createStore, type RunningStore } from '@client/app/store/createStore';
import { siteSlice } from '@client/features/session/siteSlice';
import type { Session } from '@contract/auth/session';

import type { FakeBrowser } from './FakeBrowser';

export interface HeadlessStore extends RunningStore {
  /** As Redux DevTools would list them. */
  actions: UnknownAction[];
  history: History;
}

/** The real store with all its sagas, and no page. */
export function startStore(
  browser: FakeBrowser,
  session: Session | null,
  url = '/',
): HeadlessStore {
  const history = createMemoryHistory({ initialEntries: [url] });
  const actions: UnknownAction[] = [];

  const running = createStore({
    bootstrap: { session, site: siteSlice.getInitialState() },
    history,
    services: browser.services,
    observer: () => (next) => (action) => {
      actions.push(action as UnknownAction);

      return next(action);
    },
  });

  // In the browser, ConnectedRouter does this.
  history.listen((location, action) => {
    running.store.dispatch(locationChanged({ location, action, isFirstRendering: false }));
  });

  return { ...running, actions, history };
}
