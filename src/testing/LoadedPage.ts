import { setTimeout as sleep } from 'node:timers/promises';

import { createMemoryHistory, createPath } from 'history';
import { matchPath } from 'react-router-dom';

import { locationChanged, selectLocation } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import type { Services } from '@client/api/services';
import { routes } from '@client/app/routes';
import { flatten } from '@client/app/routing/routeEntry';
import { createStore, type AppStore } from '@client/app/store/createStore';
import { SagaTracker } from '@client/app/store/SagaTracker';
import { guestPageSkipped, selectUserId, signInRequired } from '@client/features/session';
import type { Bootstrap } from '@contract/bootstrap';

import type { Action } from './types';

const RECENT_ACTIONS = 15;
const MAX_PAYLOAD_LENGTH = 120;

/** After a query, RTK Query sets a timer of this length that cannot be cancelled. */
const QUERY_TIMER_MS = 500;

/** The real store for one page load, plus the actions that the router's components dispatch. */
export class LoadedPage {
  readonly store: AppStore;
  readonly actions: Action[] = [];
  private readonly tracker = new SagaTracker();
  private readonly stopSagas: () => void;
  private lastQueryAt = -Infinity;
  private guardedLocation = '';
  private stopped: Promise<void> | undefined;

  constructor(
    bootstrap: Bootstrap,
    url: string,
    readonly services: Services,
    onAction: () => void,
  ) {
    const history = createMemoryHistory({ initialEntries: [url] });

    const { store, stopSagas } = createStore({
      bootstrap,
      history,
      services,
      sagaMonitor: this.tracker,
      observer: () => (next) => (action) => {
        const result = next(action);

        this.record(action as Action);

        // Runs after the sagas have handled the action, as a React render would.
        queueMicrotask(() => {
          this.guardRoute();
          onAction();
        });

        return result;
      },
    });

    this.store = store;
    this.stopSagas = stopSagas;

    history.listen((location, action) => {
      store.dispatch(locationChanged({ location, action, isFirstRendering: false }));
    });
    this.guardRoute();
  }

  get url(): string {
    return createPath(selectLocation(this.store.getState()));
  }

  get isStopped(): boolean {
    return this.stopped !== undefined;
  }

  describe(): string {
    const recent = this.actions.slice(-RECENT_ACTIONS).map(({ type, payload }) => {
      return `${type} ${JSON.stringify(payload)?.slice(0, MAX_PAYLOAD_LENGTH) ?? ''}`;
    });

    return [
      `at ${this.url}, ${this.store.getState().session.status}`,
      '  Recent actions:',
      ...recent.map((line) => `    ${line}`),
      '  Sagas still running:',
      ...this.tracker.running().map((line) => `    ${line}`),
    ].join('\n');
  }

  /** Stops immediately, and resolves when the last timer has fired. */
  stop(): Promise<void> {
    if (!this.stopped) {
      this.stopSagas();
      this.store.dispatch(serverApi.util.resetApiState());
      this.stopped = this.outlastQueryTimer();
    }

    return this.stopped;
  }

  private async outlastQueryTimer(): Promise<void> {
    // Let in-flight queries reject first.
    await sleep(0);
    await sleep(Math.max(0, this.lastQueryAt + QUERY_TIMER_MS - performance.now()));
  }

  private record(action: Action): void {
    this.actions.push(action);

    if (action.type.startsWith(`${serverApi.reducerPath}/execute`)) {
      this.lastQueryAt = performance.now();
    }
  }

  /** What `PrivateRoute` and `GuestOnly` dispatch. */
  private guardRoute(): void {
    const state = this.store.getState();
    const isSignedIn = selectUserId(state) !== null;
    const place = `${isSignedIn} ${this.url}`;

    if (this.isStopped || place === this.guardedLocation) {
      return;
    }

    this.guardedLocation = place;

    const route = flatten(routes).find(
      ({ path, access }) =>
        access && matchPath(selectLocation(state).pathname, { path, exact: true }),
    );

    if (!route && !isSignedIn) {
      this.store.dispatch(signInRequired({ url: this.url }));
    } else if (route?.access === 'guest' && isSignedIn) {
      this.store.dispatch(guestPageSkipped());
    }
  }
}
