import type { UnknownAction } from '@reduxjs/toolkit';
import { createMemoryHistory } from 'history';
import { buffers, channel } from 'redux-saga';
import { expectSaga, type ExpectApi } from 'redux-saga-test-plan';
import { call, cancel, fork, put, setContext, take, type SagaGenerator } from 'typed-redux-saga';

import { createSagaContext } from '@client/app/store/createStore';
import { createRootReducer, type RootState } from '@client/app/store/rootReducer';
import { sessionStateFrom } from '@client/features/session';
import type { Session } from '@contract/auth/session';

import type { FakeBrowser } from './FakeBrowser';
import { settle } from './ManualClock';

export interface Player {
  dispatch: (action: UnknownAction) => Promise<void>;
  state: () => RootState;
}

export interface Play {
  browser: FakeBrowser;
  session: Session | null;
  /** Simulates the user and the browser. The saga is cancelled when the script ends. */
  script: (player: Player) => Promise<void>;
}

/** `expectSaga` for a watcher, with the real reducer. Add expectations, and end with `.run(false)`. */
export function playSaga(
  saga: () => SagaGenerator<unknown>,
  { browser, session, script }: Play,
): ExpectApi {
  const rootReducer = createRootReducer(createMemoryHistory());
  let state = rootReducer({ session: sessionStateFrom(session) }, { type: 'test/began' });

  const actions = channel<UnknownAction>(buffers.expanding());

  const player: Player = {
    state: () => state,
    dispatch(action) {
      actions.put(action);

      return settle();
    },
  };

  function* forwardActions(): SagaGenerator<void> {
    while (true) {
      yield* put(yield* take(actions));
    }
  }

  function* play(): SagaGenerator<void> {
    yield* setContext(createSagaContext(browser.services));

    const tasks = [yield* fork(saga), yield* fork(forwardActions)];

    yield* call(() => settle().then(() => script(player)));
    yield* cancel(tasks);
  }

  return expectSaga(play).withReducer(
    (_state: unknown, action: UnknownAction) => (state = rootReducer(state, action)),
    state,
  );
}
