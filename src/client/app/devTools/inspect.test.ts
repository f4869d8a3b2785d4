import { createMemoryHistory } from 'history';
import { call, takeEvery } from 'typed-redux-saga';

import { keepRunning } from '@client/api/supervisor';
import { signInSubmitted } from '@client/features/session';
import { siteSlice } from '@client/features/session/siteSlice';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';

import { createStore } from '../store/createStore';
import { inspect } from './inspect';

function start() {
  const browser = new FakeBrowser();
  const reported = [];
  browser.services.reportError = (error) => reported.push(error);

  const bootstrap = { session: null, site: siteSlice.getInitialState() };
  const { options, sagas } = inspect(
    { bootstrap, history: createMemoryHistory(), services: browser.services },
    undefined,
  );

  return { browser, reported, sagas, ...createStore(options) };
}

test('running sagas are listed by name, for as long as they run', async () => {
  const { browser, sagas, store, stopSagas } = start();
  expect(sagas.running()).toContain('redirectSaga');

  store.dispatch(signInSubmitted({ identifier: 'ann', password: 'secret' }));
  await settle();
  expect(sagas.running()).toContain('signInSaga › signIn');

  await browser.callTo('/api/session').respond({ status: 400 });
  expect(sagas.running()).not.toContain('signInSaga › signIn');

  stopSagas();
  expect(sagas.running()).toEqual([]);
});

test('an error names its saga and the action that started it', async () => {
  const { reported, store, stopSagas } = start();

  function* addUp() {
    yield* call(settle);
    throw new Error('boom');
  }

  function* totalsSaga() {
    yield* takeEvery('totals/asked', addUp);
  }

  const task = store.dispatch((_dispatch, _getState, { runSaga }) =>
    runSaga(() => keepRunning('totalsSaga', totalsSaga)),
  );
  store.dispatch({ type: 'totals/asked' });
  store.dispatch({ type: 'something/else' });
  await settle();
  await settle();
  task.cancel();
  stopSagas();

  expect(reported).toMatchObject([
    { message: 'Thrown in totalsSaga › addUp, after totals/asked.', cause: { message: 'boom' } },
  ]);
});
