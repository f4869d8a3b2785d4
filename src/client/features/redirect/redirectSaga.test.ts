import { locationChanged, replace } from '@client/api/router';
import {
  guestPageSkipped,
  signInRequired,
  signedIn,
  signedInElsewhere,
  signInSubmitted,
  signedOut,
} from '@client/features/session';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga } from '@tests/support/client/playSaga';
import { sampleSession } from '@tests/support/client/samples';

import { redirectSaga, TARGET_KEY } from './redirectSaga';
import { safeTarget } from './safeTarget';

const TARGET = '/requests?q=R%26D+50%25&status=pending#top';
const ann = sampleSession('ann');

const arrivedAt = (pathname) =>
  locationChanged({
    location: { pathname, search: '', hash: '', state: undefined },
    action: 'REPLACE',
    isFirstRendering: false,
  });

let browser: FakeBrowser;

beforeEach(() => {
  browser = new FakeBrowser();
});

test('the target survives a reload, and is used once', async () => {
  await playSaga(redirectSaga, {
    browser,
    session: null,
    script: ({ dispatch }) => dispatch(signInRequired({ url: TARGET })),
  })
    .put(replace('/login'))
    .run(false);

  const { storeState } = await playSaga(redirectSaga, {
    browser,
    session: ann,
    script: ({ dispatch }) => dispatch(guestPageSkipped()),
  })
    .put(replace(TARGET))
    .run(false);

  expect(storeState.redirect.target).toBeNull();
  expect(browser.services.tabStorage.read(TARGET_KEY)).toBeUndefined();
});

test.each([
  ['the sign-in page opens the target', '/login', null],
  ['another page leaves the target for later', '/connect/github', TARGET],
])('`signedIn` on %s', async (_name, pathname, targetLeft) => {
  const { storeState, allEffects } = await playSaga(redirectSaga, {
    browser,
    session: null,
    async script({ dispatch }) {
      await dispatch(signInRequired({ url: TARGET }));
      await dispatch(arrivedAt(pathname));
      await dispatch(signInSubmitted({ identifier: 'ann', password: 'secret' }));
      await dispatch(signedIn(ann));
    },
  }).run(false);

  const opened = allEffects.filter(({ payload }) => payload.action?.payload?.args?.[0] === TARGET);

  expect(opened).toHaveLength(targetLeft ? 0 : 1);
  expect(storeState.redirect.target).toBe(targetLeft);
});

test('after a deliberate sign-out, not even Back saves a target', async () => {
  await playSaga(redirectSaga, {
    browser,
    session: ann,
    async script({ dispatch }) {
      await dispatch(signedOut());
      await dispatch(signInRequired({ url: TARGET }));
      await dispatch(arrivedAt('/login'));
      await dispatch(signedInElsewhere(sampleSession('bob')));
      await dispatch(guestPageSkipped());
    },
  })
    .put(replace('/'))
    .not.put(replace(TARGET))
    .run(false);
});

test.each([
  ['a reload and Back leave no target', false, null],
  ['a newly opened link is a target', true, TARGET],
])('after a deliberate sign-out, %s', async (_name, isFreshVisit, target) => {
  await playSaga(redirectSaga, {
    browser,
    session: ann,
    script: ({ dispatch }) => dispatch(signedOut()),
  }).run(false);

  browser.services.page.isFreshVisit = () => isFreshVisit;

  const { storeState } = await playSaga(redirectSaga, {
    browser,
    session: null,
    script: ({ dispatch }) => dispatch(signInRequired({ url: TARGET })),
  }).run(false);

  expect(storeState.redirect.target).toBe(target);
});

test('the same user stays on the page, and another goes home', async () => {
  const signInAs = (name) =>
    playSaga(redirectSaga, {
      browser,
      session: ann,
      script: ({ dispatch }) => dispatch(signedInElsewhere(sampleSession(name))),
    });

  await signInAs('ann').not.put(replace('/')).run(false);
  await signInAs('bob').put(replace('/')).run(false);
});

test.each([
  '//evil.example',
  '/\\evil.example',
  '/\t/evil.example',
  '/.//evil.example',
  'https://evil.example/',
  'javascript:alert(1)',
  '/requests/100%',
  '//',
  42,
])('%j is rejected as a target', (candidate) => {
  expect(safeTarget(candidate)).toBeNull();
});
