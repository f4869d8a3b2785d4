import { isAnyOf, isFulfilled, isRejectedWithValue } from '@reduxjs/toolkit';
import type { Action, Middleware, Store, StoreEnhancer } from '@reduxjs/toolkit';
import { createPath, type History } from 'history';

import type { HttpResponse, Http } from '@client/api/http';
import { selectLocation, type RouterState } from '@client/api/router';
import { draftActions } from '@client/features/drafts';

interface Log {
  currentStateIndex: number;
  computedStates: unknown[];
  stagedActionIds: number[];
  actionsById: Record<number, { action: Action }>;
}

/** What Redux DevTools adds to a store. */
type Instrumented = Store<{ router: RouterState }> & {
  liftedStore?: Store<Log>;
};

/** No server sends this status, and nothing retries it. */
const NOT_SENT: HttpResponse = { status: 499, headers: {}, body: undefined };

/**
 * Makes past states read-only. A page mounted in a past state runs as usual, so its actions are
 * dropped and its requests are not sent. The address bar follows the store.
 */
export class TimeTravel {
  private store: Instrumented | undefined;
  private isMovingUrl = false;
  private dispatchDepth = 0;

  /** Results that arrived during time travel. They are dispatched on return to the present. */
  private readonly deferred: (() => unknown)[] = [];

  constructor(
    private readonly history: History,
    private readonly isShown: (action: Action) => boolean,
  ) {}

  /** Must wrap the DevTools enhancer. */
  enhancer: StoreEnhancer = (createStore) => (reducer, preloadedState) => {
    const store = createStore(reducer, preloadedState);

    this.store = store as unknown as Instrumented;
    store.subscribe(() => this.dispatchDepth === 0 && this.follow());

    return store;
  };

  /** Must come before the router and saga middleware. */
  middleware: Middleware = () => (next) => (action) => {
    if (this.isMovingUrl) {
      return action;
    }

    if (this.isInThePast()) {
      // The promise lets a saga use `putResolve` to wait until time travel ends.
      return isResult(action)
        ? new Promise((resolve) => this.deferred.push(() => resolve(next(action))))
        : action;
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

  /**
   * A jump to a shown action includes the hidden ones after it, such as the page's data arriving.
   * Otherwise the last line of the log would never be the present.
   */
  private skipHidden(): void {
    const lifted = this.store?.liftedStore;
    const {
      currentStateIndex = 0,
      stagedActionIds = [],
      actionsById = {},
    } = lifted?.getState() ?? {};
    const later = stagedActionIds
      .slice(currentStateIndex + 1)
      .flatMap((id) => actionsById[id]?.action ?? []);
    const count = later.some(this.isShown)
      ? later.findIndex((action) => this.isShown(action) || draftActions.edited.match(action))
      : later.length;

    if (count > 0) {
      lifted?.dispatch({ type: 'JUMP_TO_STATE', index: currentStateIndex + count });
    }
  }

  /** A state change without an action means that DevTools has jumped to another state. */
  private follow(): void {
    this.skipHidden();

    const url = this.store && createPath(selectLocation(this.store.getState()));

    if (url && url !== createPath(this.history.location)) {
      this.isMovingUrl = true;
      this.history.replace(url);
      this.isMovingUrl = false;
    }

    if (!this.isInThePast()) {
      this.deferred.splice(0).forEach((dispatch) => dispatch());
    }
  }
}

function isResult(action: unknown): boolean {
  return (
    isAnyOf(isFulfilled, isRejectedWithValue)(action) ||
    Object.hasOwn(action as object, '@@redux-saga/SAGA_ACTION')
  );
}
