import { NETWORK_ERROR } from '@client/api/http';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga } from '@tests/support/client/playSaga';
import { sampleSession } from '@tests/support/client/samples';

import { signOutSaga } from './signOutSaga';
import { signedOut } from './slice';

test('a sign-out is retried, unless another tab has already resolved it', async () => {
  const browser = new FakeBrowser();
  const { deviceStorage } = browser.services;
  browser.onCall = (call) => call.respond(NETWORK_ERROR);

  await playSaga(signOutSaga, {
    browser,
    session: sampleSession('ann'),
    async script({ dispatch }) {
      await dispatch(signedOut());
      await browser.clock.advance(3000);
      expect(browser.calls).toHaveLength(2);

      deviceStorage.keys().forEach(deviceStorage.remove);
      await browser.clock.advance(30_000);
    },
  }).run(false);

  expect(browser.calls).toHaveLength(2);
});
