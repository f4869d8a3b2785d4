import { createMemoryHistory } from 'history';
import { call, race, setContext, take } from 'typed-redux-saga';

import { createSagaContext } from '@client/app/store/createStore';
import { createRootReducer } from '@client/app/store/rootReducer';
import { watchersOf } from '@client/app/store/rootSaga';
import { sessionStateFrom } from '@client/features/session';

import { findIntended } from '../browser/actionTypes';
import type { Browser } from '../browser/Browser';
import { loadFeatures } from '../browser/loadFeatures';
import { memoryStorage } from '../browser/memoryStorage';
import type { Network } from '../network/FaultyNetwork';
import type { Account } from '../pageActions';
import type { State } from '../typedActions';

export interface IsolationOptions {
  /** The default is nobody. */
  signedInAs?: Account;
  /** The action type that ends the saga, since a watcher would otherwise run forever. */
  until?: string;
}

export interface IsolatedSaga {
  /** The saga with its context, whose calls go to the scenario's server. */
  saga: () => Generator<unknown, void, unknown>;
  reducer: (state: State | undefined, action: { type: string }) => State;
  state: State;
  network: Network;
}

export async function isolateSaga(
  browser: Browser,
  name: string,
  until: string | undefined,
): Promise<IsolatedSaga> {
  const bootstrap = await browser.loadPage();
  const { site, session } = bootstrap;
  const features = await loadFeatures(browser, bootstrap);
  const watchers = watchersOf(features);
  const watcher = new Map(Object.entries(watchers)).get(name);

  if (!watcher) {
    const names = Object.keys(watchers);
    const intended = findIntended(name, names);

    throw new Error(
      `There is no saga ${name}, only ${names.join(', ')}.${intended ? ` Did you mean ${intended}?` : ''}`,
    );
  }

  const reducer = createRootReducer(createMemoryHistory(), features);
  const context = createSagaContext(browser.createServices(memoryStorage()));

  return {
    *saga() {
      yield* setContext(context);
      yield* race([call(watcher), ...(until ? [take(until)] : [])]);
    },
    reducer: reducer as IsolatedSaga['reducer'],
    state: reducer({ site, session: sessionStateFrom(session) }, { type: 'store/created' }),
    network: browser.network,
  };
}
