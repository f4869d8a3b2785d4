import { withScenario } from '..';

const DESK = { title: 'Desk', amount: '420' };

// Each wait would time out if the time that it takes were not skipped.
const options = { timeoutMs: 3000 };

test('retries and delays take no real time', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');

    ann.network.fail('POST /api/requests', { times: 3 });
    ann.network.delay('POST /api/requests', 20_000);

    expect(await ann.fileRequest(DESK)).toMatchObject({ title: 'Desk' });
    expect(ann.actions.filter(({ type }) => type === 'calls/retried')).toMatchObject(
      Array(3).fill({ payload: { method: 'POST', path: '/api/requests', status: 503 } }),
    );
  }, options));

test.each([['session/expired'], [(state) => state.session.status === 'expired']])(
  'an hour of idling is skipped for a flow that waits for its end: %s',
  (wanted) =>
    withScenario(async (app) => {
      const ann = await app.signedInAs('requester');

      await ann.waitFor(wanted);

      expect(ann.state.session.status).toBe('expired');
    }, options),
);

test('waiting for what never comes fails briefly, at the right line, and idles no session out', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');

    await ann.fileRequest(DESK);

    const error = await ann.waitFor('filing/failed').catch((caught) => caught);

    expect(error.message).toMatch(/filing\/succeeded.*POST \/api\/requests → 201/s);
    expect(error.stack.split('\n').length).toBeLessThan(25);
    expect(error.stack.split('\n').find((line) => /^\s+at /.test(line))).toContain('time.test.ts');
    expect(await ann.listRequests()).toHaveLength(1);
  }, options));

test('time is not skipped for a verb that nobody awaits yet', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');

    ann.network.goOffline();

    const filing = ann.fileRequest(DESK);

    await new Promise((resolve) => setTimeout(resolve, 100));
    ann.network.goOnline();

    expect(await filing).toMatchObject({ title: 'Desk' });
  }));
