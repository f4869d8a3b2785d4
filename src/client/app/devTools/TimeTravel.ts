import {
  isAnyOf,
  isFulfilled,
  isRejectedWithValue,
  type Middleware,
  type Store,
  type StoreEnhancer,
} from '@reduxjs/toolkit';
import { createPath, type History } from 'history';

import type { HttpResponse, Http } from '@client/api/http';
import { selectLocation, type RouterState } from '@client/api/router';

/** What Redux DevTools adds to a store. */
type Instrumented = Store<{ router: RouterState }> & {
  liftedStore?: Store<{ currentStateIndex: number; computedStates: unknown[] }>;
};

/** No server sends this status, and nothing retries it. */
const NOT_SENT: HttpResponse = { status: 499, headers: {}, body: undefined };

/**
 * Keeps the past a thing to look at. A page that is mounted there behaves as ever, so what it
 * dispatches is dropped and what it asks the server is not sent. The address bar follows the store.
 */
export class TimeTravel {
  private store: Instrumented | undefined;
  private isMovingUrl = false;
  private dispatchDepth = 0;

  /** The results of work that was under way when the present was left. */
  private readonly heldBack: (() => unknown)[] = [];

  constructor(private readonly history: History) {}

  /** Goes outside the DevTools' own enhancer. */
  enhancer: StoreEnhancer = (createStore) => (reducer, preloadedState) => {
    const store = createStore(reducer, preloadedState);

    this.store = store as unknown as Instrumented;
    store.subscribe(() => this.dispatchDepth === 0 && this.follow());

    return store;
  };

  /** Goes before the router and the sagas. */
  middleware: Middleware = () => (next) => (action) => {
    if (this.isMovingUrl) {
      return action;
    }

    if (this.isInThePast()) {
      if (isResult(action)) {
        this.heldBack.push(() => next(action));
      }

      return action;
    }

    this.dispatchDepth += 1;

    try {
      return next(action);
    } finally {
      this.dispatchDepth -= 1;
    }
  };

  guard(http: Http): Http {
    return (request, signal) =>
      this.isInThePast() ? Promise.resolve(NOT_SENT) : http(request, signal);
  }

  private isInThePast(): boolean {
    const log = this.store?.liftedStore?.getState();

    return log !== undefined && log.currentStateIndex < log.computedStates.length - 1;
  }

  /** The state has changed with no action, so DevTools has moved it. */
  private follow(): void {
    const url = this.store && createPath(selectLocation(this.store.getState()));

    if (url && url !== createPath(this.history.location)) {
      this.isMovingUrl = true;
      this.history.replace(url);
      this.isMovingUrl = false;
    }

    if (!this.isInThePast()) {
      this.heldBack.splice(0).forEach((dispatch) => dispatch());
    }
  }
}

function isResult(action: unknown): boolean {
  return (
    isAnyOf(isFulfilled, isRejectedWithValue)(action) ||
    Object.hasOwn(action as object, '@@redux-saga/SAGA_ACTION')
  );
}
