import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga } from '@tests/support/client/playSaga';
import { problemResponse, sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { signInSaga } from './signInSaga';
import { signedIn, signedOut, signInSubmitted } from './slice';

const ann = sampleSession('ann');
const submitted = signInSubmitted({ identifier: 'ann', password: 'open sesame', remember: true });

let browser: FakeBrowser;

beforeEach(() => {
  browser = new FakeBrowser();
});

test('two submits in a row sign in once', async () => {
  const { storeState } = await playSaga(signInSaga, {
    browser,
    session: null,
    async script({ dispatch }) {
      await dispatch(submitted);
      await dispatch(submitted);
      await browser.callTo('/api/session').respond({ body: ann });
    },
  })
    .put(signedIn(ann))
    .run(false);

  expect(storeState.session).toMatchObject({ status: 'signedIn', user: ann.user });
  expect(browser.calls.map(({ body }) => body)).toEqual([
    { identifier: 'ann', password: 'open sesame', remember: true },
  ]);
});

test('a wrong password ends signed out, with the reason', async () => {
  browser.onCall = (call) => call.respond(problemResponse('wrong_credentials'));

  const { storeState } = await playSaga(signInSaga, {
    browser,
    session: null,
    script: ({ dispatch }) => dispatch(submitted),
  }).run(false);

  expect(storeState.session).toMatchObject({
    status: 'signedOut',
    failure: { code: 'wrong_credentials' },
  });
});

test('signing out aborts a sign-in in flight, and its late response is ignored', async () => {
  const { storeState } = await playSaga(signInSaga, {
    browser,
    session: null,
    async script({ dispatch }) {
      await dispatch(submitted);
      await dispatch(signedOut());
      expect(browser.callTo('/api/session').signal.aborted).toBe(true);

      await browser.callTo('/api/session').respond({ body: ann });
    },
  })
    .not.put(signedIn(ann))
    .run(false);

  expect(storeState.session.status).toBe('signedOut');
});

test('the password reaches the server, but no logged action and no state', async () => {
  const { store, actions, stopSagas } = startStore(browser, null);

  store.dispatch(submitted);
  await browser.callTo('/api/session').respond({ body: ann });
  stopSagas();

  expect(JSON.stringify(browser.calls)).toContain('open sesame');
  expect(actions.map(({ type }) => type)).toContain(submitted.type);
  expect(JSON.stringify([actions, store.getState()])).not.toContain('open sesame');
});
