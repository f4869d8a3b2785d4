import { withScenario } from 'countersign/testing';

import { draftActions } from '@client/features/drafts';
import { submitForm } from '@client/features/outbox/form';
import { TEST_PASSWORD } from '@testing/TemporaryServer';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { problemResponse, sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { nameForm, NEW_TOKEN_KEY, tokenForm } from './forms';

const PASSWORD = 'walnut ferry under seven lamps';

test('no password, token, key or recovery code is logged, or held once it has been shown', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const { token } = await ann.createToken('Script', 2);

    await ann.changePassword(TEST_PASSWORD, PASSWORD);

    const { key, recoveryCodes } = await ann.enrolSecondFactor();
    const renewed = await ann.renewRecoveryCodes();

    for (const secret of [token, TEST_PASSWORD, PASSWORD, key, recoveryCodes[0], renewed[0]]) {
      expect(secret).toMatch(/.{6}/);
      expect(ann.exportLog()).not.toContain(secret);
    }

    expect(JSON.stringify(ann.state)).not.toContain('isHidden');
  }));

test('a token that arrives after its dialog has closed is not held', async () => {
  const browser = new FakeBrowser();
  const { store } = startStore(browser, sampleSession('ann'));
  const at = '2030-01-01T00:00:00.000Z';
  const body = {
    id: '1',
    name: 'Script',
    token: 'cst_1',
    permissions: null,
    usedAt: null,
    createdAt: at,
    expiresAt: at,
    isExpired: false,
  };

  store.dispatch(submitForm(tokenForm([]), { name: 'Script', expiresInDays: '30' }));
  store.dispatch(draftActions.formClosed({ key: NEW_TOKEN_KEY }));
  await browser.callTo('/api/account/tokens').respond({ status: 201, body });

  expect(store.getState().formSubmissions[NEW_TOKEN_KEY]).toEqual({ status: 'sent' });
});

test('a name that was changed elsewhere is read again, for the form to merge', async () => {
  const browser = new FakeBrowser();
  const { store } = startStore(browser, sampleSession('ann'));

  store.dispatch(submitForm(nameForm('Ann'), { name: 'Anna' }));
  await browser.callTo('/api/account').respond(problemResponse('stale_version'));

  expect(browser.calls.at(-1)).toMatchObject({ method: 'GET', url: '/api/session' });
});
