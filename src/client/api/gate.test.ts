import { all, call } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { signedInElsewhere, signedOut } from '@client/features/session';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga } from '@tests/support/client/playSaga';
import { problemResponse, sampleSession } from '@tests/support/client/samples';

import { callApi } from './calls';
import { sessionExpired } from './gate';
import { NETWORK_ERROR } from './http';

const ann = sampleSession('ann');
const paths = ['/1', '/2', '/3', '/4', '/5'];

let browser: FakeBrowser;
let results: unknown[];

function* callAll() {
  results = yield* all(
    paths.map((path) => call(callApi, { method: 'POST', path, schema: z.string() })),
  );
}

beforeEach(() => {
  browser = new FakeBrowser();
  results = [];
});

test('five calls wait through one expiry, though one 401 arrives after the new sign-in', async () => {
  const { allEffects } = await playSaga(callAll, {
    browser,
    session: ann,
    async script({ dispatch, state }) {
      const [late, ...prompt] = browser.calls;

      for (const each of prompt) {
        await each.respond(problemResponse('not_signed_in'));
      }

      expect(state().session.status).toBe('expired');
      expect(browser.calls).toHaveLength(5);

      browser.onCall = (again) => again.respond({ body: again.url });
      await dispatch(signedInElsewhere(ann));
      await late.respond(problemResponse('not_signed_in'));
    },
  }).run(false);

  expect(results).toEqual(paths.map((data) => ({ data })));
  expect(allEffects.filter(({ payload }) => sessionExpired.match(payload.action))).toHaveLength(1);
  expect(browser.calls).toHaveLength(10);
  expect(new Set(browser.calls.map(({ headers }) => headers['idempotency-key'])).size).toBe(5);
});

test.each([
  ['signs out', signedOut()],
  ['is replaced by another', signedInElsewhere(sampleSession('bob'))],
])('waiting calls are dropped when their user %s', async (_what, action) => {
  browser.onCall = (each) => each.respond(problemResponse('not_signed_in'));

  await playSaga(callAll, {
    browser,
    session: ann,
    script: ({ dispatch }) => dispatch(action),
  }).run(false);

  expect(results).toEqual(paths.map(() => ({ error: { code: 'dropped' } })));
  expect(browser.calls).toHaveLength(5);
});

test('a saga that is cancelled during a call does not continue', async () => {
  function* caller() {
    results.push(yield* callApi({ path: '/1', schema: z.string() }));
  }

  await playSaga(caller, { browser, session: ann, script: async () => {} }).run(false);

  expect(browser.callTo('/1').signal.aborted).toBe(true);
  expect(results).toEqual([]);
});

test('a 403 is not an expiry', async () => {
  browser.onCall = (each) => each.respond(problemResponse('forbidden'));

  await playSaga(callAll, { browser, session: ann, script: async () => {} })
    .not.put(sessionExpired())
    .run(false);

  expect(results[0]).toMatchObject({ error: { code: 'forbidden' } });
});

test('a call with no response is retried with the same key, and eventually fails', async () => {
  browser.onCall = (each) => each.respond(NETWORK_ERROR);

  await playSaga(callAll, {
    browser,
    session: ann,
    script: () => browser.clock.advance(60_000),
  }).run(false);

  const attempts = browser.calls.filter(({ url }) => url === '/1');
  expect(attempts).toHaveLength(4);
  expect(new Set(attempts.map(({ headers }) => headers['idempotency-key'])).size).toBe(1);
  expect(results[0]).toEqual({ error: { code: 'unreachable' } });
});
