import { createMemoryHistory } from 'history';
import { call, race, setContext, take } from 'typed-redux-saga';

import { createSagaContext } from '@client/app/store/createStore';
import { createRootReducer } from '@client/app/store/rootReducer';
import { watchers } from '@client/app/store/rootSaga';
import { sessionStateFrom } from '@client/features/session';

import type { Browser } from './Browser';
import { memoryStorage } from './memoryStorage';
import type { IsolatedSaga } from './types';

export async function isolateSaga(
  browser: Browser,
  name: string,
  until: string | undefined,
): Promise<IsolatedSaga> {
  const watcher = new Map(Object.entries(watchers)).get(name);

  if (!watcher) {
    throw new Error(`There is no saga ${name}, only ${Object.keys(watchers).join(', ')}.`);
  }

  const { site, session } = await browser.loadPage();
  const reducer = createRootReducer(createMemoryHistory());
  const context = createSagaContext(browser.createServices(memoryStorage()));

  return {
    *saga() {
      yield* setContext(context);
      yield* race([call(watcher), ...(until ? [take(until)] : [])]);
    },
    reducer,
    state: reducer({ site, session: sessionStateFrom(session) }, { type: 'store/created' }),
    network: browser.network,
  };
}
