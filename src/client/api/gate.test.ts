import { all, call } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { signedInElsewhere, signedOut } from '@client/features/session/slice';
import { playSaga } from '@tests/support/client/playSaga';
import { problemAnswer, sampleSession } from '@tests/support/client/samples';
import { ScriptedWorld } from '@tests/support/client/ScriptedWorld';

import { callApi } from './calls';
import { sessionExpired } from './gate';
import { NO_ANSWER } from './http';

const ann = sampleSession('ann');
const paths = ['/1', '/2', '/3', '/4', '/5'];

let world: ScriptedWorld;
let results: unknown[];

function* callAll() {
  results = yield* all(
    paths.map((path) => call(callApi, { method: 'POST', path, schema: z.string() })),
  );
}

beforeEach(() => {
  world = new ScriptedWorld();
  results = [];
});

test('five calls wait through one expiry, though one 401 arrives after the new sign-in', async () => {
  const { allEffects } = await playSaga(callAll, {
    world,
    session: ann,
    async script({ dispatch, state }) {
      const [late, ...prompt] = world.calls;

      for (const each of prompt) {
        await each.answer(problemAnswer('not_signed_in'));
      }

      expect(state().session.status).toBe('expired');
      expect(world.calls).toHaveLength(5);

      world.onCall = (again) => again.answer({ body: again.url });
      await dispatch(signedInElsewhere(ann));
      await late.answer(problemAnswer('not_signed_in'));
    },
  }).run(false);

  expect(results).toEqual(paths.map((data) => ({ data })));
  expect(allEffects.filter(({ payload }) => sessionExpired.match(payload.action))).toHaveLength(1);
  expect(world.calls).toHaveLength(10);
  expect(new Set(world.calls.map(({ headers }) => headers['idempotency-key'])).size).toBe(5);
});

test.each([
  ['signs out', signedOut()],
  ['is replaced by another', signedInElsewhere(sampleSession('bob'))],
])('waiting calls are dropped when their user %s', async (_what, action) => {
  world.onCall = (each) => each.answer(problemAnswer('not_signed_in'));

  await playSaga(callAll, { world, session: ann, script: ({ dispatch }) => dispatch(action) }).run(
    false,
  );

  expect(results).toEqual(paths.map(() => ({ error: { code: 'dropped' } })));
  expect(world.calls).toHaveLength(5);
});

test('a saga that is cancelled during a call does not carry on', async () => {
  function* caller() {
    results.push(yield* callApi({ path: '/1', schema: z.string() }));
  }

  await playSaga(caller, { world, session: ann, script: async () => {} }).run(false);

  expect(world.callTo('/1').signal.aborted).toBe(true);
  expect(results).toEqual([]);
});

test('a 403 is not an expiry', async () => {
  world.onCall = (each) => each.answer(problemAnswer('forbidden'));

  await playSaga(callAll, { world, session: ann, script: async () => {} })
    .not.put(sessionExpired())
    .run(false);

  expect(results[0]).toMatchObject({ error: { code: 'forbidden' } });
});

test('a call with no answer is sent again under the same key, and in the end fails', async () => {
  world.onCall = (each) => each.answer(NO_ANSWER);

  await playSaga(callAll, { world, session: ann, script: () => world.clock.advance(60_000) }).run(
    false,
  );

  const attempts = world.calls.filter(({ url }) => url === '/1');
  expect(attempts).toHaveLength(4);
  expect(new Set(attempts.map(({ headers }) => headers['idempotency-key'])).size).toBe(1);
  expect(results[0]).toEqual({ error: { code: 'unreachable' } });
});
