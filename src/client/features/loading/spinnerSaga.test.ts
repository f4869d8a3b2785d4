import { callEnded, callStarted } from '@client/api/calls';
import { requestListApi } from '@client/features/requests';
import { settle } from '@tests/support/client/ManualClock';
import { playSaga, type Play } from '@tests/support/client/playSaga';
import { sampleSession } from '@tests/support/client/samples';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';
import { startStore } from '@tests/support/client/startStore';

import { pageRequested, pageSettled, selectIsBusy, spinnerHidden, spinnerShown } from './slice';
import { spinnerSaga } from './spinnerSaga';

const started = callStarted({ id: 'a', method: 'GET', url: '/a' });
const ended = callEnded({ id: 'a' });

let world: ScriptedWorld;

const play = (script: Play['script']) =>
  playSaga(spinnerSaga, { world, session: sampleSession('ann'), script });

beforeEach(() => {
  world = new ScriptedWorld();
});

test('a call that is answered in 50 ms shows no spinner', async () => {
  await play(async ({ dispatch }) => {
    await dispatch(started);
    await world.clock.advance(50);
    await dispatch(ended);
    await world.clock.advance(5000);
  })
    .not.put(spinnerShown())
    .run(false);
});

test('a chunk and then a call of 2 s show one spinner without a gap', async () => {
  await play(async ({ dispatch }) => {
    await dispatch(pageRequested({ path: '/' }));
    await world.clock.advance(1000);
    await dispatch(pageSettled({ path: '/' }));
    await world.clock.advance(20);
    await dispatch(started);
    await world.clock.advance(2000);
  })
    .put(spinnerShown())
    .not.put(spinnerHidden())
    .run(false);
});

test('it shows after 200 ms, and then for at least 400', async () => {
  await play(async ({ dispatch, state }) => {
    const isShownAfter = async (milliseconds) => {
      await world.clock.advance(milliseconds);

      return state().loading.isSpinnerShown;
    };

    await dispatch(started);
    expect(await isShownAfter(199)).toBe(false);
    expect(await isShownAfter(1)).toBe(true);

    await dispatch(ended);
    expect(await isShownAfter(399)).toBe(true);
    expect(await isShownAfter(1)).toBe(false);
  }).run(false);
});

test('a page’s first data counts as work, and a refresh of it does not', async () => {
  const { store, stopSagas } = startStore(world, sampleSession('ann'));
  const page = {
    items: [],
    nextCursor: null,
    previousCursor: null,
    total: 0,
    totalIsCapped: false,
  };

  const query = store.dispatch(requestListApi.endpoints.listRequests.initiate({ view: 'mine' }));
  await settle();
  expect(selectIsBusy(store.getState())).toBe(true);
  await world.callTo('/api/requests?view=mine').answer({ body: page });

  query.refetch();
  await settle();
  expect(world.calls).toHaveLength(2);
  expect(selectIsBusy(store.getState())).toBe(false);

  stopSagas();
  store.dispatch(requestListApi.util.resetApiState());
});
