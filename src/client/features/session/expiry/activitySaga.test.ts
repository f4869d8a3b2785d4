import { push } from '@client/api/router';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

test('moving between pages keeps the session alive, with one call a minute at most', async () => {
  const ann = sampleSession('ann');
  const browser = new FakeBrowser();
  const { store, stopSagas } = startStore(browser, ann);
  const reports = () => browser.calls.filter(({ headers }) => !headers['countersign-background']);
  browser.onCall = (call) => call.respond({ body: ann });

  await browser.clock.advance(600_000);
  expect(reports()).toEqual([]);

  for (const url of ['/requests', '/', '/requests']) {
    store.dispatch(push(url));
    await browser.clock.advance(1000);
  }

  stopSagas();
  expect(reports()).toMatchObject([{ url: '/api/session' }]);
});
