import { put, take } from 'typed-redux-saga';

import { playSaga } from '@tests/support/client/playSaga';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';

import { keepRunning } from './rootSaga';

test('a watcher that throws is reported by name, and goes on watching', async () => {
  const world = new ScriptedWorld();
  const reported = [];
  world.services.reportError = (error) => reported.push(error);

  function* watcher() {
    const { isBad } = yield* take('poked');

    if (isBad) {
      throw new Error('boom');
    }

    yield* put({ type: 'answered' });
  }

  await playSaga(() => keepRunning('fragileSaga', watcher), {
    world,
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
