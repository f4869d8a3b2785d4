import fc from 'fast-check';
import * as z from 'zod/mini';

import { signedInElsewhere, signedOut } from '@client/features/session';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';
import { problemResponse, sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { callApi } from './calls';
import type { ThunkExtra } from './serverApi';

const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: fc.constant({ type: 'call' }) },
    { weight: 4, arbitrary: fc.record({ type: fc.constant('deliver'), pick: fc.nat() }) },
    { weight: 2, arbitrary: fc.constant({ type: 'endOnServer' }) },
    {
      weight: 2,
      arbitrary: fc.record({
        type: fc.constant('signIn'),
        name: fc.constantFrom('ann', 'ann', 'bob'),
      }),
    },
    { weight: 1, arbitrary: fc.constant({ type: 'signOut' }) },
  ),
  { maxLength: 40, size: 'max' },
);

/** A tab, and a server that handles calls immediately but whose responses arrive in any order. */
function setUp() {
  const browser = new FakeBrowser();
  const { store, stopSagas } = startStore(browser, sampleSession('ann'));
  const calls = new Map();
  const pendingResponses = [];
  let tabUser = 'ann';
  let serverUser = 'ann';

  browser.onCall = (sent) => {
    const record = calls.get(sent.url);

    if (!record) {
      return sent.respond({ status: 204 });
    }

    record.sentAs.push(tabUser);

    if (serverUser === null) {
      return pendingResponses.push(() => sent.respond(problemResponse('not_signed_in')));
    }

    record.actedAs.push(serverUser);

    return pendingResponses.push(() => sent.respond({ body: sent.url }));
  };

  function changeUser(name) {
    for (const record of calls.values()) {
      record.wasAbandoned ||= record.result === undefined && name !== record.owner;
    }

    tabUser = serverUser = name;
    store.dispatch(name === null ? signedOut() : signedInElsewhere(sampleSession(name)));
  }

  function call() {
    const path = `/call/${calls.size}`;
    const record = {
      path,
      owner: tabUser,
      sentAs: [],
      actedAs: [],
      wasAbandoned: tabUser === null,
      result: undefined,
    };
    calls.set(path, record);

    store.dispatch(async (_dispatch, _getState, { runSaga }: ThunkExtra) => {
      record.result = await runSaga(() =>
        callApi({ method: 'POST', path, schema: z.string() }),
      ).toPromise();
    });
  }

  const moves = {
    call,
    deliver: ({ pick }) => pendingResponses.splice(pick % (pendingResponses.length || 1), 1)[0]?.(),
    endOnServer: () => (serverUser = null),
    signIn: ({ name }) => changeUser(name),
    signOut: () => changeUser(null),
  };

  async function finish() {
    changeUser(tabUser);
    await settle();

    while (pendingResponses.length > 0) {
      await pendingResponses.shift()();
    }

    stopSagas();

    return [...calls.values()];
  }

  return { moves, finish };
}

test('in any order of events, no call is lost, applied twice or sent as another user', async () => {
  let replayed = 0;
  let dropped = 0;

  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const { moves, finish } = setUp();

      for (const step of script) {
        await moves[step.type](step);
        await settle();
      }

      for (const { path, owner, sentAs, actedAs, wasAbandoned, result } of await finish()) {
        expect(sentAs.filter((name) => name !== owner)).toEqual([]);

        if (wasAbandoned) {
          dropped += 1;
          expect(result).toEqual({ error: { code: 'dropped' } });
          expect(actedAs.length).toBeLessThanOrEqual(1);
        } else {
          replayed += Number(sentAs.length > 1);
          expect(result).toEqual({ data: path });
          expect(actedAs).toEqual([owner]);
        }
      }
    }),
    { seed: 20261221, numRuns: 300 },
  );

  // Checks that the runs covered the important cases.
  expect(replayed).toBeGreaterThan(50);
  expect(dropped).toBeGreaterThan(50);
}, 120_000);
