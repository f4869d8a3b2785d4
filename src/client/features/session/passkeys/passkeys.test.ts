import { withScenario } from 'countersign/testing';

import {
  confirmationAsked,
  confirmationDismissed,
  confirmationGiven,
  sessionExpired,
} from '@client/api/gate';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';
import { sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { signedOut } from '../slice';
import { confirmationChosen, signInChosen, signInFormActions } from './slice';

test('a passkey in the modal lets the waiting filing go on, and a closed prompt is no error', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');

    ann.authenticator.cancelNextPrompt();
    await expect(ann.addPasskey()).rejects.toMatchObject({ code: 'passkey_cancelled' });
    await ann.addPasskey();
    await expect(ann.addPasskey()).rejects.toMatchObject({ code: 'passkey_exists' });
    await app.expireSessions();

    const filing = ann.fileRequest({ title: 'Desk', amount: '420' });

    await ann.waitFor('session/expired');
    ann.authenticator.cancelNextPrompt();
    await expect(ann.signInWithPasskey()).rejects.toMatchObject({ code: 'passkey_cancelled' });
    expect(ann.state.session).toMatchObject({ status: 'expired', isSigningIn: false });
    expect(ann.state.session).not.toHaveProperty('failure');
    await ann.signInWithPasskey();

    expect(await filing).toMatchObject({ title: 'Desk' });
    expect(ann.exportLog()).not.toMatch(/clientDataJSON|authenticatorData|challenge/);
  }));

test('a call that crosses the new cookie of a confirmation is sent again, with no modal', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');

    await ann.addPasskey();
    app.advanceClock(11 * 60_000);

    // The server has replaced the token, and the browser does not have the new one yet.
    const held = ann.network.holdResponse('POST /api/session/confirmation/passkey');
    const change = Promise.all([ann.createToken('Script'), ann.confirmWithPasskey()]);

    await held.reached();

    const list = ann.listRequests();

    await ann.waitFor('calls/retried');
    held.release();
    await Promise.all([change, list]);

    expect(ann.actions.map(({ type }) => type)).not.toContain('session/expired');
  }));

test('autofill renews its challenge while it waits, and gives way to the button', async () => {
  const browser = new FakeBrowser();
  const { store } = startStore(browser, null);
  const prompts = [];
  const answer = async (challenge) => {
    const options = { rpId: 'localhost', allowCredentials: [], userVerification: 'required' };

    await settle();
    browser
      .callTo('/api/session/passkey/options')
      .respond({ status: 200, body: { ...options, challenge, timeout: 600_000 } });
    await settle();
  };

  Object.assign(browser.authenticator, {
    canAutofill: async () => true,
    get: ({ challenge }, prompt) => new Promise(() => prompts.push({ challenge, ...prompt })),
  });

  await settle();
  expect(browser.calls).toEqual([]);

  store.dispatch(signInFormActions.shown({ remember: false }));
  await answer('first');
  await browser.clock.advance(481_000);
  await answer('second');
  store.dispatch(signInChosen());
  await answer('third');

  expect(prompts.map(({ signal, ...prompt }) => ({ ...prompt, isClosed: signal.aborted }))).toEqual(
    [
      { challenge: 'first', isAutofill: true, isClosed: true },
      { challenge: 'second', isAutofill: true, isClosed: true },
      { challenge: 'third', isAutofill: false, isClosed: false },
    ],
  );

  store.dispatch(signInFormActions.hidden());

  expect(prompts[2].signal.aborted).toBe(true);
});

test('a passkey signs in with the choice to be remembered as it is when the prompt ends', async () => {
  const browser = new FakeBrowser();
  const { store } = startStore(browser, null);
  const options = { rpId: 'localhost', allowCredentials: [], userVerification: 'required' };
  let answer;

  Object.assign(browser.authenticator, {
    canAutofill: async () => true,
    get: () => new Promise((resolve) => (answer = resolve)),
  });
  store.dispatch(signInFormActions.shown({ remember: false }));
  await settle();
  await browser
    .callTo('/api/session/passkey/options')
    .respond({ body: { ...options, challenge: 'first', timeout: 600_000 } });
  store.dispatch(signInFormActions.shown({ remember: true }));
  answer({ id: 'passkey' });
  await settle();

  expect(browser.calls.map(({ body }) => body)).toEqual([
    undefined,
    { assertion: { id: 'passkey' }, remember: true },
  ]);
});

test.each([confirmationGiven(), confirmationDismissed(), sessionExpired(), signedOut()])(
  'a double click starts one confirmation by passkey, and $type ends it',
  (action) => {
    const browser = new FakeBrowser();
    const { store } = startStore(browser, sampleSession('ann'));

    store.dispatch(confirmationAsked({ by: 'password' }));
    store.dispatch(confirmationChosen());
    store.dispatch(confirmationChosen());
    store.dispatch(action);

    expect(
      browser.calls
        .filter(({ url }) => url.includes('passkey'))
        .map(({ signal }) => signal.aborted),
    ).toEqual([true]);
  },
);
