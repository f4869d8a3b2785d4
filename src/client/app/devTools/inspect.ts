import { compose, type Middleware, type StoreEnhancer } from '@reduxjs/toolkit';

import type { StoreOptions } from '../store/createStore';
import { SagaTracker } from './SagaTracker';
import { isStory, summariseTyping } from './story';
import { TimeTravel } from './TimeTravel';

export interface Inspected {
  options: StoreOptions;
  sagas: SagaTracker;
}

/**
 * Prepares a store for debugging. `devTools` is the extension's enhancer, if there is one, and
 * `isShown` its filter.
 */
export function inspect(
  options: StoreOptions,
  devTools: StoreEnhancer | undefined,
  isShown = isStory,
): Inspected {
  const { services, history } = options;
  const sagas = new SagaTracker();
  const timeTravel = new TimeTravel(history, isShown);

  function reportError(error: unknown): void {
    const cause = (error instanceof Error && error.cause) || error;
    const origin = sagas.originOf(cause);

    services.reportError(origin ? new Error(`Thrown in ${origin}.`, { cause }) : error);
  }

  // Changes the action in place, because a copy would lose redux-saga's hidden mark.
  const nameSaga: Middleware = () => (next) => (action) => {
    const saga = sagas.putterOf(action as object);
    const { type, meta } = action as { type?: string; meta?: object };

    return next(
      saga && type && Object.isExtensible(action)
        ? Object.assign(action as object, { meta: { ...meta, saga } })
        : action,
    );
  };

  return {
    sagas,
    options: {
      ...options,
      services: { ...services, reportError, http: timeTravel.guard(services.http) },
      sagaMonitor: sagas,
      debugging: devTools && {
        before: [timeTravel.middleware, nameSaga],
        after: isShown === isStory ? [summariseTyping(services.clock)] : [],
        enhancer: compose(timeTravel.enhancer, devTools) as StoreEnhancer,
      },
    },
  };
}
