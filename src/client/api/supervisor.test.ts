import { put, take } from 'typed-redux-saga';

import { keepRunning } from '@client/api/supervisor';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga } from '@tests/support/client/playSaga';

test('a watcher that throws is reported by name, and restarted', async () => {
  const browser = new FakeBrowser();
  const reported = [];
  browser.services.reportError = (error) => reported.push(error);

  function* watcher() {
    const { isBad } = yield* take('poked');

    if (isBad) {
      throw new Error('boom');
    }

    yield* put({ type: 'answered' });
  }

  await playSaga(() => keepRunning('fragileSaga', watcher), {
    browser,
    session: null,
    async script({ dispatch }) {
      await dispatch({ type: 'poked', isBad: true });
      await dispatch({ type: 'poked', isBad: false });
    },
  })
    .put({ type: 'answered' })
    .run(false);

  expect(reported).toMatchObject([
    { message: expect.stringContaining('fragileSaga'), cause: { message: 'boom' } },
  ]);
});
