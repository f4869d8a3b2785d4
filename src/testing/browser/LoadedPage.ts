import { createMemoryHistory, createPath } from 'history';

import type { Feature, Watcher } from '@client/api/Feature';
import { locationChanged, selectLocation } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import type { Services } from '@client/api/services';
import { SagaTracker } from '@client/app/devTools/SagaTracker';
import { nestPages } from '@client/app/routing/routeEntry';
import { createStore, type AppStore } from '@client/app/store/createStore';
import type { RootState } from '@client/app/store/rootReducer';
import { watchersOf } from '@client/app/store/rootSaga';
import type { Bootstrap } from '@contract/bootstrap';

import type { Action } from '../typedActions';
import type { Browser } from './Browser';
import { PageMount } from './PageMount';

/** The sagas whose timers tick for as long as a user is signed in. */
const ROUTINE_SAGAS = /(watchLiveSession|announceUntilOutranked|readUntilEnd|shareStream)$/;

/** The real store and sagas for one page load. */
export class LoadedPage {
  readonly store: AppStore;
  readonly mount: PageMount;
  readonly watchers: Record<string, Watcher>;
  readonly actions: Action[] = [];
  readonly tracker = new SagaTracker();
  isStopped = false;
  private readonly initialState: RootState;
  private readonly stopSagas: () => void;

  constructor(
    readonly browser: Browser,
    readonly services: Services,
    {
      bootstrap,
      features,
      url,
      onRecord,
    }: {
      bootstrap: Bootstrap;
      features: Feature[];
      url: string;
      onRecord: (action: Action) => unknown;
    },
  ) {
    const { clock, waits } = browser.world;
    const history = createMemoryHistory({ initialEntries: [url] });
    let initialState: RootState | undefined;

    const { store, stopSagas } = createStore({
      bootstrap,
      features,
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

          if (!this.isStopped) {
            this.actions.push(action as Action);
          }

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

    this.store = store;
    this.mount = new PageMount(store, nestPages(features.flatMap(({ pages = [] }) => pages)));
    this.watchers = watchersOf(features);
    this.initialState = initialState ?? store.getState();
    this.stopSagas = stopSagas;

    history.listen((location, action) => {
      store.dispatch(locationChanged({ location, action, isFirstRendering: false }));
    });
  }

  get url(): string {
    return createPath(selectLocation(this.store.getState()));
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

  stop(): void {
    if (!this.isStopped) {
      this.isStopped = true;
      this.stopSagas();
      this.mount.unmount();
      // This also cancels RTK Query's timers.
      this.store.dispatch(serverApi.util.resetApiState());
    }
  }
}
