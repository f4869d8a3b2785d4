import { push } from '@client/api/router';
import { sampleSession } from '@tests/support/client/samples';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';
import { startStore } from '@tests/support/client/startStore';

test('moving between pages keeps the session alive, with one call a minute at most', async () => {
  const ann = sampleSession('ann');
  const world = new ScriptedWorld();
  const { store, stopSagas } = startStore(world, ann);
  const reports = () => world.calls.filter(({ headers }) => !headers['countersign-background']);
  world.onCall = (call) => call.answer({ body: ann });

  await world.clock.advance(600_000);
  expect(reports()).toEqual([]);

  for (const url of ['/requests', '/', '/requests']) {
    store.dispatch(push(url));
    await world.clock.advance(1000);
  }

  stopSagas();
  expect(reports()).toMatchObject([{ url: '/api/session' }]);
});
