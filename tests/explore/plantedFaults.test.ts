import { nanoid } from '@reduxjs/toolkit';
import { explore } from 'countersign/testing';
import { actionChannel, flush } from 'typed-redux-saga';

let mockPlanted;

jest.mock('@client/api/gate', () => {
  const gate = jest.requireActual('@client/api/gate');

  return {
    ...gate,
    throughGate: (attempt, options) =>
      (mockPlanted ?? ((real) => real))(gate.throughGate)(attempt, options),
  };
});

afterEach(() => (mockPlanted = undefined));

async function commentOnce(app) {
  const ann = await app.signedInAs('requester');

  await ann.comment(await ann.fileRequest({ title: 'Desk', amount: '420' }), 'Urgent');
}

test('a sound gate passes, and the runs are counted', async () => {
  expect(await explore(commentOnce, { runs: 6 })).toEqual({ runs: 6 });
});

test('a gate that repeats a write under a new idempotency key is caught, and the case replays', async () => {
  mockPlanted = (throughGate) =>
    function* (attempt, options) {
      let key = nanoid();
      const send = (headers) => attempt({ ...headers, 'idempotency-key': key });
      const retries = yield* actionChannel('calls/retried');
      const response = yield* throughGate(send, options);

      // It takes a retry for a sign that the first attempt never arrived.
      if (options?.name?.path.endsWith('/comments') && (yield* flush(retries)).length > 0) {
        key = nanoid();

        return yield* throughGate(send, options);
      }

      return response;
    };

  const error = await explore(commentOnce, { seed: 7, runs: 30 }).catch((caught) => caught);

  expect(error.message).toMatch(
    /call: 'POST \/api\/requests\/:id\/comments'.*more than one effect/s,
  );
  await expect(explore(commentOnce, { faults: error.faults })).rejects.toThrow(
    'more than one effect',
  );
});

test('a gate that gives up after a 401 is caught', async () => {
  mockPlanted = (throughGate) => (attempt, options) =>
    throughGate(function* (headers) {
      const response = yield* attempt(headers);

      return response.status === 401 && options?.name ? { ...response, status: 400 } : response;
    }, options);

  await expect(explore(commentOnce, { runs: 30 })).rejects.toThrow(/kind: 'expire'/);
});

test('a gate that sends a waiting call as whoever signs in next is caught', async () => {
  mockPlanted = (throughGate) => (attempt, options) => {
    function* resendAsAnyone() {
      return (yield* throughGate(attempt, options)) ?? (yield* throughGate(attempt, options));
    }

    return resendAsAnyone();
  };

  async function handOver(app) {
    const tab = await app.signedInAs('requester');

    tab.fillIn({ title: 'Private matter' });
    await app.expireSessions();
    void tab.api('POST /api/requests', {
      type: 'purchase-order',
      title: 'Private matter',
      amount: '1',
    });
    await tab.waitFor('calls/held');
    await tab.signIn('colleague');
    await tab.listRequests();
  }

  await expect(explore(handOver, { runs: 5 })).rejects.toThrow('reached another');
  mockPlanted = undefined;
  await expect(explore(handOver, { runs: 2 })).resolves.toEqual({ runs: 2 });
});

test('a failing combination is shrunk to the faults that it needs', async () => {
  async function allowsOneRetry(app) {
    const ann = await app.signedInAs('requester');

    await ann.listRequests();
    expect(ann.network.calls.filter((call) => call === 'GET /api/requests').length).toBeLessThan(3);
  }

  const list = { kind: 'fail', call: 'GET /api/requests', browser: 1 };
  const faults = [
    { ...list, nth: 1 },
    { ...list, call: 'POST /api/session', nth: 1 },
    { ...list, nth: 2 },
  ];

  await expect(explore(allowsOneRetry, { faults })).rejects.toMatchObject({
    faults: [faults[0], faults[2]],
  });
});
