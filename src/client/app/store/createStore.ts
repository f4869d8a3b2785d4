import {
  configureStore,
  type EnhancedStore,
  type Middleware,
  type StoreEnhancer,
  type ThunkDispatch,
  type UnknownAction,
} from '@reduxjs/toolkit';
import type { History } from 'history';
import createSagaMiddleware, { type SagaMonitor } from 'redux-saga';

import type { Feature } from '@client/api/Feature';
import { createRouterMiddleware } from '@client/api/router';
import { hideSecrets } from '@client/api/secrets';
import { serverApi, type ThunkExtra } from '@client/api/serverApi';
import type { SagaContext, Services } from '@client/api/services';
import { isSignOutUnfinished, selectAccess, sessionStateFrom } from '@client/features/session';
import type { Bootstrap } from '@contract/bootstrap';

import { features as listed } from '../features';
import { createRootReducer, type RootState } from './rootReducer';
import { rootSaga } from './rootSaga';

export type AppStore = Omit<EnhancedStore<RootState>, 'dispatch'> & {
  dispatch: ThunkDispatch<RootState, ThunkExtra, UnknownAction>;
};

export interface StoreOptions {
  bootstrap: Bootstrap;
  history: History;
  services: Services;
  /** An initial state that replaces the one from the bootstrap data. */
  state?: Partial<RootState>;
  /** In place of the app's list. The kit adds each scenario's extensions to it. */
  features?: Feature[];
  sagaMonitor?: SagaMonitor;
  debugging?: { before: Middleware[]; after: Middleware[]; enhancer: StoreEnhancer };
  /** Sees each action as Redux DevTools would. */
  observer?: Middleware;
}

export interface RunningStore {
  store: AppStore;
  stopSagas: () => void;
}

export function createSagaContext(services: Services, features = listed): SagaContext {
  return {
    ...services,
    features,
    unsentWrites: new Map(),
    selectAccess: (state) => selectAccess(state as RootState),
  };
}

/** The whole client except its pages, with the root saga running. */
export function createStore(options: StoreOptions): RunningStore {
  const { bootstrap, history, services, state, sagaMonitor, debugging, observer } = options;
  const { features = listed } = options;

  serverApi.enhanceEndpoints({ addTagTypes: features.flatMap(({ tags = [] }) => tags) });

  const sagas = createSagaMiddleware({
    context: createSagaContext(services, features),
    onError: services.reportError,
    sagaMonitor,
  });
  const extraArgument: ThunkExtra = { services, runSaga: (saga) => sagas.run(saga) };
  const session = isSignOutUnfinished(services.deviceStorage) ? null : bootstrap.session;

  const store = configureStore({
    reducer: createRootReducer(history, features),
    preloadedState: { site: bootstrap.site, session: sessionStateFrom(session), ...state },
    middleware: (defaults) =>
      defaults({ thunk: { extraArgument } })
        .concat(serverApi.middleware)
        .concat(debugging?.before ?? [])
        .concat(createRouterMiddleware(history), sagas, hideSecrets)
        .concat(observer ? [observer] : [])
        .concat(debugging?.after ?? []),
    enhancers: (defaults) => defaults().concat(debugging ? [debugging.enhancer] : []),
    devTools: false,
  });

  const rootTask = sagas.run(rootSaga, features);

  return { store, stopSagas: () => rootTask.cancel() };
}
