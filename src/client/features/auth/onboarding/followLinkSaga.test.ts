import { toPageUrl } from '@client/api/pages';
import { pageOpened } from '@client/features/loading/pageSaga';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { problemResponse, sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { followLinkSaga } from './followLinkSaga';
import { checkRetried, passwordSubmitted } from './slice';

const invitationSaga = followLinkSaga('invitation');

const TOKEN = 'the-link-token';
const PASSWORD = 'walnut ferry under seven lamps';
const holder = { email: 'ann@example.com', name: 'Ann' };
const submitted = passwordSubmitted({ name: 'Ann', password: PASSWORD });

function openInvitation(session: Parameters<typeof startStore>[1] = null) {
  const browser = new FakeBrowser();

  browser.services.page.linkToken = () => TOKEN;

  const { store, actions } = startStore(browser, session, '/accept-invitation');

  store.dispatch(pageOpened({ invitationSaga }, toPageUrl({}, '')));

  return { browser, store, actions };
}

test('a double submit creates one account and signs in, and no secret is recorded', async () => {
  const { browser, store, actions } = openInvitation();

  await browser.callTo('/api/invitation/check').respond({ body: holder });
  store.dispatch(submitted);
  store.dispatch(submitted);
  await browser.callTo('/api/invitation/completion').respond({ status: 204 });

  expect(browser.calls.map(({ body }) => body)).toEqual([
    { token: TOKEN },
    { token: TOKEN, name: 'Ann', password: PASSWORD },
    { identifier: holder.email, password: PASSWORD },
  ]);
  expect(JSON.stringify([actions, store.getState()])).not.toMatch(TOKEN);
  expect(JSON.stringify([actions, store.getState()])).not.toMatch(PASSWORD);
});

test('a user who is already signed in on this browser stays signed in', async () => {
  const { browser, store } = openInvitation(sampleSession('bob'));

  await browser.callTo('/api/invitation/check').respond({ body: holder });
  store.dispatch(submitted);
  await browser.callTo('/api/invitation/completion').respond({ status: 204 });

  expect(store.getState().entry).toEqual({ status: 'done' });
  expect(browser.calls.map(({ url }) => url)).not.toContain('/api/session');
});

test('a link check with no response can be retried, and a link that expires meanwhile is reported', async () => {
  const { browser, store } = openInvitation();

  await browser.callTo('/api/invitation/check').respond({ status: 503 });
  expect(store.getState().entry).toMatchObject({ failure: { code: 'unreachable' } });

  store.dispatch(checkRetried());
  await browser.callTo('/api/invitation/check').respond({ body: holder });
  store.dispatch(submitted);
  await browser.callTo('/api/invitation/completion').respond(problemResponse('link_invalid'));

  expect(store.getState().entry).toMatchObject({
    status: 'refused',
    failure: { code: 'link_invalid' },
  });
});
