import { setTimeout as sleep } from 'node:timers/promises';

import { createMemoryHistory, createPath } from 'history';

import { locationChanged, selectLocation } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import type { Services } from '@client/api/services';
import { keepRunning } from '@client/api/supervisor';
import { SagaTracker } from '@client/app/devTools/SagaTracker';
import { createStore, type AppStore } from '@client/app/store/createStore';
import type { RootState } from '@client/app/store/rootReducer';
import type { Bootstrap } from '@contract/bootstrap';

import type { Action } from '../types/store';
import type { Browser } from './Browser';
import { PageMount } from './PageMount';
import { overlaySagas } from './pages';

/** After a query, RTK Query sets a timer of this length that cannot be cancelled. */
const QUERY_TIMER_MS = 500;

/** The sagas whose timers tick for as long as a user is signed in. */
const ROUTINE_SAGAS = /(watchLiveSession|announceUntilOutranked|readUntilEnd|shareStream)$/;

/** The real store and sagas for one page load. */
export class LoadedPage {
  readonly store: AppStore;
  readonly mount: PageMount;
  readonly actions: Action[] = [];
  readonly tracker = new SagaTracker();
  private readonly initialState: RootState;
  private readonly stopSagas: () => void;
  private lastQueryAt = -Infinity;
  private stopped: Promise<void> | undefined;

  constructor(
    readonly browser: Browser,
    readonly services: Services,
    {
      bootstrap,
      url,
      onRecord,
    }: { bootstrap: Bootstrap; url: string; onRecord: (action: Action) => unknown },
  ) {
    const { clock, waits } = browser.world;
    const history = createMemoryHistory({ initialEntries: [url] });
    let initialState: RootState | undefined;

    const { store, stopSagas } = createStore({
      bootstrap,
      history,
      services: {
        ...services,
        clock: {
          now: clock.now,
          setTimer: (callback, milliseconds) =>
            clock.setTimer(callback, milliseconds, ROUTINE_SAGAS.test(this.tracker.current())),
        },
      },
      sagaMonitor: this.tracker,
      observer: ({ getState }) => {
        initialState = getState() as RootState;

        return (next) => (action) => {
          const result = next(action);

          this.record(action as Action);
          onRecord(action as Action);
          // Runs after the sagas have handled the action, as a React render would.
          queueMicrotask(() => {
            if (!this.isStopped) {
              this.mount.render();
            }

            waits.check();
          });

          return result;
        };
      },
    });

    const overlays = Object.entries(overlaySagas).map(([name, saga]) =>
      store.dispatch((_dispatch, _getState, { runSaga }) => runSaga(() => keepRunning(name, saga))),
    );

    this.store = store;
    this.mount = new PageMount(store);
    this.initialState = initialState ?? store.getState();

    this.stopSagas = () => {
      overlays.forEach((task) => task.cancel());
      stopSagas();
    };

    history.listen((location, action) => {
      store.dispatch(locationChanged({ location, action, isFirstRendering: false }));
    });
  }

  get url(): string {
    return createPath(selectLocation(this.store.getState()));
  }

  get isStopped(): boolean {
    return this.stopped !== undefined;
  }

  /** In the format of the extension's Export button. */
  exportLog(): string {
    const named = this.actions.map((action) => {
      const saga = this.tracker.putterOf(action);

      return saga ? { ...action, meta: { ...(action.meta as object), saga } } : action;
    });

    return JSON.stringify({
      payload: JSON.stringify(named),
      preloadedState: JSON.stringify(this.initialState),
    });
  }

  /** Stops immediately, and resolves when the last timer has fired. */
  stop(): Promise<void> {
    if (!this.stopped) {
      this.stopped = this.outlastQueryTimer();
      this.mount.unmount();
      this.stopSagas();
      this.store.dispatch(serverApi.util.resetApiState());
    }

    return this.stopped;
  }

  private async outlastQueryTimer(): Promise<void> {
    // Let in-flight queries reject first.
    await sleep(0);
    await sleep(Math.max(0, this.lastQueryAt + QUERY_TIMER_MS - performance.now()));
  }

  private record(action: Action): void {
    if (!this.isStopped) {
      this.actions.push(action);
    }

    if (
      action.type.startsWith(`${serverApi.reducerPath}/`) &&
      !serverApi.util.resetApiState.match(action)
    ) {
      this.lastQueryAt = performance.now();
    }
  }
}
