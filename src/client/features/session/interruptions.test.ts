import * as z from 'zod/mini';

import { callApi } from '@client/api/calls';
import { confirmationDismissed, sessionExpired } from '@client/api/gate';
import { selectIsBusy } from '@client/features/loading';
import type { Session } from '@contract/auth/session';
import { settle } from '@tests/support/client/ManualClock';
import { problemAnswer, sampleSession } from '@tests/support/client/samples';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';
import { startStore } from '@tests/support/client/startStore';

import { passwordSubmitted } from './confirmationSlice';
import { stayRequested } from './events';
import { codeSubmitted, selectEnding, signInSubmitted } from './slice';

const ann = sampleSession('ann');

function start(session: Session | null = ann) {
  const world = new ScriptedWorld();
  const { store, actions } = startStore(world, session);

  return {
    world,
    store,
    recorded: () => JSON.stringify([actions, store.getState()]),
    sent: (url: string) => world.calls.filter((call) => call.url === url).length,
    write: (path: string) =>
      store.dispatch((_dispatch, _getState, { runSaga }) =>
        runSaga(() => callApi({ method: 'POST', path, schema: z.unknown() })).toPromise(),
      ),
    async givePassword() {
      store.dispatch(signInSubmitted({ identifier: 'ann', password: 'secret words' }));
      await world.callTo('/api/session').answer(problemAnswer('second_factor_required'));
    },
  };
}

test('the code step outlasts a wrong code, gives way when it times out, and records no code', async () => {
  const { world, store, recorded, givePassword } = start(null);

  await givePassword();
  store.dispatch(codeSubmitted('secret code'));
  await world.callTo('/api/session/second-factor').answer(problemAnswer('wrong_code'));
  expect(store.getState().session).toMatchObject({
    status: 'secondFactor',
    failure: { code: 'wrong_code' },
  });

  store.dispatch(codeSubmitted('secret code'));
  await world.callTo('/api/session/second-factor').answer(problemAnswer('sign_in_timed_out'));
  expect(store.getState().session.status).toBe('signedOut');
  expect(recorded()).not.toContain('secret ');
});

test('one right password sends every waiting call on, once, and is not recorded', async () => {
  const { world, store, write, sent, recorded } = start();
  const results = [write('/a'), write('/b')];

  await world.callTo('/a').answer(problemAnswer('confirmation_required'));
  await world.callTo('/b').answer(problemAnswer('confirmation_required'));
  expect(selectIsBusy(store.getState())).toBe(false);

  store.dispatch(passwordSubmitted('secret guess'));
  await world.callTo('/api/session/confirmation').answer(problemAnswer('wrong_password'));
  expect(store.getState().confirmation?.failure?.code).toBe('wrong_password');

  store.dispatch(passwordSubmitted('secret words'));
  await world.callTo('/api/session/confirmation').answer({ status: 204 });
  await world.callTo('/a').answer({ body: 'done' });
  await world.callTo('/b').answer(problemAnswer('confirmation_required'));

  expect(await Promise.all(results)).toMatchObject([
    { data: 'done' },
    { error: { code: 'confirmation_required' } },
  ]);
  expect([sent('/a'), sent('/b')]).toEqual([2, 2]);
  expect(recorded()).not.toContain('secret ');
});

test('a dismissed confirmation fails the call and leaves the session alone', async () => {
  const { world, store, write } = start();
  const result = write('/a');

  await world.callTo('/a').answer(problemAnswer('confirmation_required'));
  store.dispatch(confirmationDismissed());

  expect(await result).toMatchObject({ error: { code: 'confirmation_required' } });
  expect(store.getState()).toMatchObject({ confirmation: null, session: { status: 'signedIn' } });
});

test('signing in again, with both factors, also confirms', async () => {
  const { world, store, write, sent, givePassword } = start();

  void write('/a');
  await world.callTo('/a').answer(problemAnswer('confirmation_required'));
  store.dispatch(sessionExpired());
  await givePassword();
  expect(sent('/a')).toBe(1);

  store.dispatch(codeSubmitted('123456'));
  await world.callTo('/api/session/second-factor').answer({ body: ann });
  expect(sent('/a')).toBe(2);
});

test.each([
  [3600, 120],
  [6, 2],
])(
  'a session of %i s is warned of %i s ahead, and staying or typing extends it',
  async (idle, lead) => {
    const { world, store } = start({ ...ann, expiresInSeconds: idle });
    let endsAt = world.clock.now() + idle * 1000;

    world.onCall = ({ headers, answer }) => {
      endsAt = headers['countersign-background'] ? endsAt : world.clock.now() + idle * 1000;

      return answer({ body: { ...ann, expiresInSeconds: (endsAt - world.clock.now()) / 1000 } });
    };

    for (const act of [() => store.dispatch(stayRequested()), () => world.inputs.emit('input')]) {
      await world.clock.advance((idle - lead - 1) * 1000);
      expect(selectEnding(store.getState())).toBeUndefined();
      await world.clock.advance(1000);
      expect(selectEnding(store.getState())).toBe('idle');

      await act();
      await settle();
      expect(selectEnding(store.getState())).toBeUndefined();
    }
  },
);
