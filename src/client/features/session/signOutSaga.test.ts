import { NO_ANSWER } from '@client/api/http';
import { playSaga } from '@tests/support/client/playSaga';
import { sampleSession } from '@tests/support/client/samples';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';

import { signOutSaga } from './signOutSaga';
import { signedOut } from './slice';

test('a sign-out is tried again, but not once another tab has settled it', async () => {
  const world = new ScriptedWorld();
  const { deviceStorage } = world.services;
  world.onCall = (call) => call.answer(NO_ANSWER);

  await playSaga(signOutSaga, {
    world,
    session: sampleSession('ann'),
    async script({ dispatch }) {
      await dispatch(signedOut());
      await world.clock.advance(3000);
      expect(world.calls).toHaveLength(2);

      deviceStorage.keys().forEach(deviceStorage.remove);
      await world.clock.advance(30_000);
    },
  }).run(false);

  expect(world.calls).toHaveLength(2);
});
