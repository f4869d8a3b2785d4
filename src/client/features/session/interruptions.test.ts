import * as z from 'zod/mini';

import { callApi } from '@client/api/calls';
import { confirmationDismissed, sessionExpired } from '@client/api/gate';
import { selectIsBusy } from '@client/features/loading';
import type { Session } from '@contract/auth/session';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';
import { problemResponse, sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { stayRequested } from './actions';
import { passwordSubmitted } from './confirmation/slice';
import { codeSubmitted, selectExpiryReason, signInSubmitted } from './slice';

const ann = sampleSession('ann');

function start(session: Session | null = ann) {
  const browser = new FakeBrowser();
  const { store, actions } = startStore(browser, session);

  return {
    browser,
    store,
    recorded: () => JSON.stringify([actions, store.getState()]),
    sent: (url: string) => browser.calls.filter((call) => call.url === url).length,
    write: (path: string) =>
      store.dispatch((_dispatch, _getState, { runSaga }) =>
        runSaga(() => callApi({ method: 'POST', path, schema: z.unknown() })).toPromise(),
      ),
    async givePassword() {
      store.dispatch(signInSubmitted({ identifier: 'ann', password: 'secret words' }));
      await browser.callTo('/api/session').respond(problemResponse('second_factor_required'));
    },
  };
}

test('the code step stays after a wrong code, ends when it times out, and records no code', async () => {
  const { browser, store, recorded, givePassword } = start(null);

  await givePassword();
  store.dispatch(codeSubmitted('secret code'));
  await browser.callTo('/api/session/second-factor').respond(problemResponse('wrong_code'));
  expect(store.getState().session).toMatchObject({
    status: 'secondFactor',
    failure: { code: 'wrong_code' },
  });

  store.dispatch(codeSubmitted('secret code'));
  await browser.callTo('/api/session/second-factor').respond(problemResponse('sign_in_timed_out'));
  expect(store.getState().session.status).toBe('signedOut');
  expect(recorded()).not.toContain('secret ');
});

test('one correct password releases every waiting call, once, and is not recorded', async () => {
  const { browser, store, write, sent, recorded } = start();
  const results = [write('/a'), write('/b')];

  await browser.callTo('/a').respond(problemResponse('confirmation_required'));
  await browser.callTo('/b').respond(problemResponse('confirmation_required'));
  expect(selectIsBusy(store.getState())).toBe(false);

  store.dispatch(passwordSubmitted('secret guess'));
  await browser.callTo('/api/session/confirmation').respond(problemResponse('wrong_password'));
  expect(store.getState().confirmation?.failure?.code).toBe('wrong_password');

  store.dispatch(passwordSubmitted('secret words'));
  await browser.callTo('/api/session/confirmation').respond({ status: 204 });
  await browser.callTo('/a').respond({ body: 'done' });
  await browser.callTo('/b').respond(problemResponse('confirmation_required'));

  expect(await Promise.all(results)).toMatchObject([
    { data: 'done' },
    { error: { code: 'confirmation_required' } },
  ]);
  expect([sent('/a'), sent('/b')]).toEqual([2, 2]);
  expect(recorded()).not.toContain('secret ');
});

test('a dismissed confirmation fails the call and leaves the session alone', async () => {
  const { browser, store, write } = start();
  const result = write('/a');

  await browser.callTo('/a').respond(problemResponse('confirmation_required'));
  store.dispatch(confirmationDismissed());

  expect(await result).toMatchObject({ error: { code: 'confirmation_required' } });
  expect(store.getState()).toMatchObject({ confirmation: null, session: { status: 'signedIn' } });
});

test('signing in again, with both factors, also confirms', async () => {
  const { browser, store, write, sent, givePassword } = start();

  void write('/a');
  await browser.callTo('/a').respond(problemResponse('confirmation_required'));
  store.dispatch(sessionExpired());
  await givePassword();
  expect(sent('/a')).toBe(1);

  store.dispatch(codeSubmitted('123456'));
  await browser.callTo('/api/session/second-factor').respond({ body: ann });
  expect(sent('/a')).toBe(2);
});

test.each([
  [3600, 120],
  [6, 2],
])(
  'a session of %i s warns %i s before expiry, and staying or typing extends it',
  async (idle, lead) => {
    const { browser, store } = start({ ...ann, expiresInSeconds: idle });
    let endsAt = browser.clock.now() + idle * 1000;

    browser.onCall = ({ headers, respond }) => {
      endsAt = headers['countersign-background'] ? endsAt : browser.clock.now() + idle * 1000;

      return respond({ body: { ...ann, expiresInSeconds: (endsAt - browser.clock.now()) / 1000 } });
    };

    for (const act of [() => store.dispatch(stayRequested()), () => browser.inputs.emit('input')]) {
      await browser.clock.advance((idle - lead - 1) * 1000);
      expect(selectExpiryReason(store.getState())).toBeUndefined();
      await browser.clock.advance(1000);
      expect(selectExpiryReason(store.getState())).toBe('idle');

      await act();
      await settle();
      expect(selectExpiryReason(store.getState())).toBeUndefined();
    }
  },
);
