import { sessionExpired } from '@client/api/gate';
import { NO_ANSWER } from '@client/api/http';
import { playSaga, type Play } from '@tests/support/client/playSaga';
import { problemAnswer, sampleSession } from '@tests/support/client/samples';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';

import { expirySaga } from './expirySaga';
import { signedInElsewhere } from './slice';

const ann = { ...sampleSession('ann'), expiresInSeconds: 10 };

let world: ScriptedWorld;

const play = (script: Play['script']) => playSaga(expirySaga, { world, session: ann, script });

beforeEach(() => {
  world = new ScriptedWorld();
});

test('when a warning is due it asks the server, without counting as activity', async () => {
  world.onCall = (call) => call.answer(problemAnswer('not_signed_in'));

  await play(async () => {
    await world.clock.advance(6_666);
    expect(world.calls).toEqual([]);
    await world.clock.advance(1);
  })
    .put(sessionExpired())
    .run(false);

  expect(world.callTo('/api/session').headers).toEqual({ 'countersign-background': '1' });
});

test('a session that activity has lengthened goes on', async () => {
  world.onCall = (call) => call.answer({ body: ann });

  await play(() => world.clock.advance(35_000))
    .not.put(sessionExpired())
    .run(false);

  expect(world.calls).toHaveLength(5);
});

test('waking past the deadline expires the session even with no network', async () => {
  world.onCall = (call) => call.answer(NO_ANSWER);

  await play(async ({ state }) => {
    await world.wakeUps.emit('focus');
    expect(state().session.status).toBe('signedIn');

    world.clock.jump(60_000);
    await world.wakeUps.emit('focus');
  })
    .put(sessionExpired())
    .run(false);
});

test('a 401 about the old session does not end the new one', async () => {
  await play(async ({ dispatch }) => {
    await world.wakeUps.emit('focus');
    await dispatch(signedInElsewhere(ann));
    await world.callTo('/api/session').answer(problemAnswer('not_signed_in'));
  })
    .not.put(sessionExpired())
    .run(false);
});

test('a tab that missed a change of user catches up when it wakes', async () => {
  const bob = sampleSession('bob');
  world.onCall = (call) => call.answer({ body: bob });

  await play(() => world.wakeUps.emit('focus'))
    .put(signedInElsewhere(bob))
    .run(false);

  expect(world.wakeUps.listeners.size).toBe(0);
});
