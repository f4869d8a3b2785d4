import { playSaga } from '@tests/support/client/playSaga';
import { problemAnswer, sampleSession } from '@tests/support/client/samples';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';
import { startStore } from '@tests/support/client/startStore';

import { signInSaga } from './signInSaga';
import { signedIn, signedOut, signInSubmitted } from './slice';

const ann = sampleSession('ann');
const submitted = signInSubmitted({ identifier: 'ann', password: 'open sesame', remember: true });

let world: ScriptedWorld;

beforeEach(() => {
  world = new ScriptedWorld();
});

test('two submits in a row sign in once', async () => {
  const { storeState } = await playSaga(signInSaga, {
    world,
    session: null,
    async script({ dispatch }) {
      await dispatch(submitted);
      await dispatch(submitted);
      await world.callTo('/api/session').answer({ body: ann });
    },
  })
    .put(signedIn(ann))
    .run(false);

  expect(storeState.session).toMatchObject({ status: 'signedIn', user: ann.user });
  expect(world.calls.map(({ body }) => body)).toEqual([
    { identifier: 'ann', password: 'open sesame', remember: true },
  ]);
});

test('a wrong password ends signed out, with the reason', async () => {
  world.onCall = (call) => call.answer(problemAnswer('wrong_credentials'));

  const { storeState } = await playSaga(signInSaga, {
    world,
    session: null,
    script: ({ dispatch }) => dispatch(submitted),
  }).run(false);

  expect(storeState.session).toMatchObject({
    status: 'signedOut',
    failure: { code: 'wrong_credentials' },
  });
});

test('signing out aborts a sign-in in flight, and its late answer revives nothing', async () => {
  const { storeState } = await playSaga(signInSaga, {
    world,
    session: null,
    async script({ dispatch }) {
      await dispatch(submitted);
      await dispatch(signedOut());
      expect(world.callTo('/api/session').signal.aborted).toBe(true);

      await world.callTo('/api/session').answer({ body: ann });
    },
  })
    .not.put(signedIn(ann))
    .run(false);

  expect(storeState.session.status).toBe('signedOut');
});

test('the password reaches the server, but no logged action and no state', async () => {
  const { store, actions, stopSagas } = startStore(world, null);

  store.dispatch(submitted);
  await world.callTo('/api/session').answer({ body: ann });
  stopSagas();

  expect(JSON.stringify(world.calls)).toContain('open sesame');
  expect(actions.map(({ type }) => type)).toContain(submitted.type);
  expect(JSON.stringify([actions, store.getState()])).not.toContain('open sesame');
});
