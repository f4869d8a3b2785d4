import { toPageUrl } from '@client/api/pages';
import { pageClosed, pageOpened } from '@client/features/loading/pageSaga';
import { providersChanged } from '@client/features/session';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { problemResponse, sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { connectSaga } from './connectSaga';
import { FLOW_KEY, buttonsHidden, providerChosen } from './slice';

const github = { id: 'github', name: 'GitHub', kind: 'oauth' } as const;

test('a double click starts one trip, which is cancelled once its buttons are gone', async () => {
  const browser = new FakeBrowser();
  const goTo = jest.spyOn(browser.services.page, 'goTo');
  const { store } = startStore(browser, null, '/login');

  store.dispatch(providerChosen(github));
  store.dispatch(providerChosen(github));
  expect(browser.calls).toHaveLength(1);

  store.dispatch(buttonsHidden());
  await browser.calls[0].respond({ body: { url: 'https://provider.example/first' } });
  store.dispatch(providerChosen(github));
  await browser.calls[1].respond({ body: { url: 'https://provider.example/second' } });

  expect(goTo.mock.calls).toEqual([['https://provider.example/second']]);
});

test('the error of a link stays until its page is left, and the code is not recorded', async () => {
  const browser = new FakeBrowser();
  const query = '?code=the-secret-code';

  browser.services.page.linkToken = () => query;
  browser.services.tabStorage.write(FLOW_KEY, { kind: 'link' });

  const { store, actions } = startStore(browser, sampleSession('ann'), '/connect/github');

  store.dispatch(providersChanged([github]));
  store.dispatch(pageOpened({ connectSaga }, toPageUrl({ provider: 'github' }, query)));
  await browser.clock.advance(0);
  await browser.callTo('/api/account/identities/github').respond(problemResponse('forbidden'));

  expect(store.getState().connect).toMatchObject({ flow: 'link', error: { code: 'forbidden' } });
  expect(JSON.stringify([actions, store.getState()])).not.toContain('the-secret-code');

  store.dispatch(pageClosed());
  expect(store.getState().connect).toBeNull();
});
