import { withScenario } from 'countersign/testing';

import { keepRunning } from '@client/api/supervisor';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';
import { startStore } from '@tests/support/client/startStore';

import { signInChosen } from './actions';
import { passkeySignInSaga } from './passkeySignInSaga';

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

  const task = store.dispatch((_dispatch, _getState, { runSaga }) =>
    runSaga(() => keepRunning('passkeySignInSaga', () => passkeySignInSaga(() => false))),
  );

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

  task.cancel();

  expect(prompts[2].signal.aborted).toBe(true);
});
