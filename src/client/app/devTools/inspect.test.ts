import { createMemoryHistory } from 'history';
import { call, takeEvery } from 'typed-redux-saga';

import { signInSubmitted } from '@client/features/session';
import { siteSlice } from '@client/features/session/site';
import { settle } from '@tests/support/client/ManualClock';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';

import { createStore } from '../store/createStore';
import { keepRunning } from '../store/rootSaga';
import { inspect } from './inspect';

function start() {
  const world = new ScriptedWorld();
  const reported = [];
  world.services.reportError = (error) => reported.push(error);

  const bootstrap = { session: null, site: siteSlice.getInitialState() };
  const { options, sagas } = inspect(
    { bootstrap, history: createMemoryHistory(), services: world.services },
    undefined,
  );

  return { world, reported, sagas, ...createStore(options) };
}

test('running sagas are listed by name, for as long as they run', async () => {
  const { world, sagas, store, stopSagas } = start();
  expect(sagas.running()).toContain('redirectSaga');

  store.dispatch(signInSubmitted({ identifier: 'ann', password: 'secret' }));
  await settle();
  expect(sagas.running()).toContain('signInSaga › signIn');

  await world.callTo('/api/session').answer({ status: 400 });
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
