import { compose, type StoreEnhancer } from '@reduxjs/toolkit';

import type { StoreOptions } from '../store/createStore';
import { SagaTracker } from '../store/SagaTracker';
import { TimeTravel } from './TimeTravel';

export interface Inspected {
  options: StoreOptions;
  sagas: SagaTracker;
}

/** Prepares a store for debugging. `devTools` is the extension's enhancer, if there is one. */
export function inspect(options: StoreOptions, devTools: StoreEnhancer | undefined): Inspected {
  const { services, history } = options;
  const sagas = new SagaTracker();
  const timeTravel = new TimeTravel(history);

  function reportError(error: unknown): void {
    const cause = (error instanceof Error && error.cause) || error;
    const origin = sagas.originOf(cause);

    services.reportError(origin ? new Error(`Thrown in ${origin}.`, { cause }) : error);
  }

  return {
    sagas,
    options: {
      ...options,
      services: { ...services, reportError, http: timeTravel.guard(services.http) },
      sagaMonitor: sagas,
      debugging: devTools && {
        middleware: timeTravel.middleware,
        enhancer: compose(timeTravel.enhancer, devTools) as StoreEnhancer,
      },
    },
  };
}
