import { callEnded, callStarted } from '@client/api/callActions';
import { requestListApi } from '@client/features/requests/list/api';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';
import { playSaga, type Play } from '@tests/support/client/playSaga';
import { sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { pageRequested, pageSettled, selectIsBusy, spinnerHidden, spinnerShown } from './slice';
import { spinnerSaga } from './spinnerSaga';

const started = callStarted({ id: 'a', method: 'GET', url: '/a' });
const ended = callEnded({ id: 'a' });

let browser: FakeBrowser;

const play = (script: Play['script']) =>
  playSaga(spinnerSaga, { browser, session: sampleSession('ann'), script });

beforeEach(() => {
  browser = new FakeBrowser();
});

test('a call that completes in 50 ms shows no spinner', async () => {
  await play(async ({ dispatch }) => {
    await dispatch(started);
    await browser.clock.advance(50);
    await dispatch(ended);
    await browser.clock.advance(5000);
  })
    .not.put(spinnerShown())
    .run(false);
});

test('a chunk and then a call of 2 s show one spinner without a gap', async () => {
  await play(async ({ dispatch }) => {
    await dispatch(pageRequested({ path: '/' }));
    await browser.clock.advance(1000);
    await dispatch(pageSettled({ path: '/' }));
    await browser.clock.advance(20);
    await dispatch(started);
    await browser.clock.advance(2000);
  })
    .put(spinnerShown())
    .not.put(spinnerHidden())
    .run(false);
});

test('the spinner shows after 200 ms, and stays for at least 400 ms', async () => {
  await play(async ({ dispatch, state }) => {
    const isShownAfter = async (milliseconds) => {
      await browser.clock.advance(milliseconds);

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

test('a page’s first load counts as work, and a background refresh does not', async () => {
  const { store, stopSagas } = startStore(browser, sampleSession('ann'));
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
  await browser.callTo('/api/requests?view=mine').respond({ body: page });

  query.refetch();
  await settle();
  expect(browser.calls).toHaveLength(2);
  expect(selectIsBusy(store.getState())).toBe(false);

  stopSagas();
  store.dispatch(requestListApi.util.resetApiState());
});
