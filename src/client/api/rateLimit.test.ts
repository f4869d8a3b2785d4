import * as z from 'zod/mini';

import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga } from '@tests/support/client/playSaga';
import { problemResponse, sampleSession } from '@tests/support/client/samples';

import { callApi } from './calls';

test('a call waits out the rate limit, and is then sent again', async () => {
  const browser = new FakeBrowser();
  const limited = problemResponse('rate_limited');

  await playSaga(() => callApi({ path: '/api/files', schema: z.unknown() }), {
    browser,
    session: sampleSession('ann'),
    async script() {
      await browser.calls[0].respond({
        ...limited,
        body: { ...limited.body, params: { seconds: 40 } },
      });
      await browser.clock.advance(39_999);
      expect(browser.calls).toHaveLength(1);
      await browser.clock.advance(1);
      expect(browser.calls).toHaveLength(2);
    },
  }).run(false);
});
