import { sessionExpired } from '@client/api/gate';
import { toPageUrl } from '@client/api/pages';
import { reveal } from '@client/api/secrets';
import { pageClosed, pageOpened } from '@client/features/loading/pageSaga';
import { signedInElsewhere, signedOut } from '@client/features/session';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';
import { problemResponse, sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { credentialChangeSaga } from './credentialChangeSaga';
import { accountActions, firstCodeSubmitted } from './slice';

const { enrolmentStarted, enrolmentClosed, passkeyRequested, linkRequested } = accountActions;

const FACTOR = '/api/account/second-factor';
const KEY = `${FACTOR}/key`;
const OPTIONS = '/api/account/passkeys/options';
const LINK = '/api/account/identities/github/flows';

const ann = sampleSession('ann');
const key = { key: 'secret key', uri: 'otpauth://secret uri' };

function openPage() {
  const browser = new FakeBrowser();
  const { store, actions } = startStore(browser, ann, '/account');

  store.dispatch(pageOpened({ credentialChangeSaga }, toPageUrl({}, '')));

  return {
    browser,
    dispatch: store.dispatch,
    state: () => store.getState().account,
    recorded: () => JSON.stringify([actions, store.getState()]),
    sent: (url: string) => browser.calls.filter((call) => call.url === url).length,
  };
}

describe('enrolment', () => {
  async function scan() {
    const page = openPage();

    page.dispatch(enrolmentStarted('page'));
    await page.browser.callTo(KEY).respond({ body: key });

    return { ...page, step: () => page.state().enrolment?.step };
  }

  test('it keeps its key after a wrong code, records no secret, and drops the codes on close', async () => {
    const { browser, dispatch, step, recorded } = await scan();

    dispatch(firstCodeSubmitted('secret guess'));
    await browser.callTo(FACTOR).respond(problemResponse('wrong_code'));
    expect(step()).toMatchObject({ isBusy: false, error: { code: 'wrong_code' } });
    expect(reveal(step().key)).toEqual(key);

    dispatch(firstCodeSubmitted('secret code'));
    await browser.callTo(FACTOR).respond({ body: { recoveryCodes: ['secret one'] } });
    expect(reveal(step().recoveryCodes)).toEqual(['secret one']);
    expect(recorded()).not.toContain('secret ');

    dispatch(enrolmentClosed('page'));
    expect(step()).toBeUndefined();
  });

  test('a second start or submit sends nothing, and only the view that shows it closes it', async () => {
    const { dispatch, state, sent } = await scan();

    dispatch(enrolmentStarted('modal'));
    dispatch(enrolmentClosed('page'));
    dispatch(firstCodeSubmitted('123456'));
    dispatch(firstCodeSubmitted('123456'));

    expect(state().enrolment).toMatchObject({ view: 'modal', step: { name: 'scanning' } });
    expect([sent(KEY), sent(FACTOR)]).toEqual([1, 1]);
  });

  test('it starts again after an error, and after a close, which aborts its call', async () => {
    const { browser, dispatch, state, sent } = openPage();

    dispatch(enrolmentStarted('page'));
    await browser.callTo(KEY).respond(problemResponse('forbidden'));
    expect(state().enrolment.step).toMatchObject({ name: 'failed', error: { code: 'forbidden' } });

    dispatch(enrolmentStarted('page'));
    dispatch(enrolmentClosed('page'));
    expect(browser.callTo(KEY).signal.aborted).toBe(true);

    dispatch(enrolmentStarted('page'));
    expect(sent(KEY)).toBe(3);
  });

  test('its code waits while the session is expired', async () => {
    const { dispatch, sent } = await scan();

    dispatch(sessionExpired());
    dispatch(firstCodeSubmitted('123456'));
    expect(sent(FACTOR)).toBe(0);

    dispatch(signedInElsewhere(ann));
    expect(sent(FACTOR)).toBe(1);
  });

  test('it ends with its user', async () => {
    const { dispatch, step, sent } = await scan();

    dispatch(signedInElsewhere(sampleSession('bob')));
    dispatch(firstCodeSubmitted('123456'));

    expect(step()).toBeUndefined();
    expect(sent(FACTOR)).toBe(0);
  });
});

describe('adding a passkey', () => {
  const options = {
    challenge: 'challenge',
    rp: { id: 'localhost', name: 'Countersign' },
    user: { id: 'ann', name: 'ann', displayName: 'Ann' },
    pubKeyCredParams: [],
    timeout: 60_000,
    attestation: 'none',
    excludeCredentials: [],
    authenticatorSelection: {
      residentKey: 'required',
      requireResidentKey: true,
      userVerification: 'required',
    },
  };

  test('a double click opens one prompt, which outlives the page and the session, but not the user', async () => {
    const { browser, dispatch, state } = openPage();
    const prompts = [];

    browser.authenticator.create = (_options, { signal }) =>
      new Promise(() => prompts.push(signal));
    dispatch(passkeyRequested({}));
    dispatch(passkeyRequested({}));
    await Promise.all(browser.calls.map(({ respond }) => respond({ body: options })));
    dispatch(pageClosed());
    dispatch(sessionExpired());
    expect(prompts.map(({ aborted }) => aborted)).toEqual([false]);

    dispatch(signedOut());
    expect(prompts[0].aborted).toBe(true);
    expect(state().newPasskey).toBeUndefined();
  });

  test('its error goes with the page', async () => {
    const { browser, dispatch, state } = openPage();

    dispatch(passkeyRequested({}));
    await browser.callTo(OPTIONS).respond(problemResponse('forbidden'));
    expect(state().newPasskey).toMatchObject({ isBusy: false, error: { code: 'forbidden' } });

    dispatch(pageClosed());
    expect(state().newPasskey).toBeUndefined();
  });
});

describe('linking a provider', () => {
  const request = linkRequested({ provider: 'github' });
  const response = { body: { url: 'https://provider.example/?state=secret state' } };

  function startLinking() {
    const page = openPage();
    const goTo = jest.spyOn(page.browser.services.page, 'goTo');

    page.dispatch(request);

    return { ...page, goTo };
  }

  test('a double click makes one trip, which waits out an expired session', async () => {
    const { browser, dispatch, sent, goTo, recorded } = startLinking();

    dispatch(request);
    expect(sent(LINK)).toBe(1);
    await browser.callTo(LINK).respond(problemResponse('not_signed_in'));
    dispatch(signedInElsewhere(ann));
    await browser.callTo(LINK).respond(response);

    expect(goTo.mock.calls).toEqual([[response.body.url]]);
    expect(recorded()).not.toContain('secret ');
  });

  test.each([pageClosed(), signedOut()])('$type cancels it without an error', async (action) => {
    const { browser, dispatch, state, goTo } = startLinking();

    dispatch(action);
    await browser.callTo(LINK).respond(response);

    expect(goTo).not.toHaveBeenCalled();
    expect(state().linkError).toBeUndefined();
  });

  test('its error names the provider, and goes with the page', async () => {
    const { browser, dispatch, state } = startLinking();

    await browser.callTo(LINK).respond(problemResponse('not_found'));
    expect(state().linkError).toMatchObject({ provider: 'github', error: { code: 'not_found' } });

    dispatch(pageClosed());
    expect(state().linkError).toBeUndefined();
  });
});

test('a change of credentials offers a sign-out, until a token is made or the page is left', async () => {
  const { dispatch, state } = openPage();

  for (const ending of [{ type: 'account/tokenCreated' }, pageClosed()]) {
    dispatch({ type: 'account/passwordChanged' });
    expect(state().isSignOutOffered).toBe(true);

    dispatch(ending);
    await settle();
    expect(state().isSignOutOffered).toBe(false);
  }
});
