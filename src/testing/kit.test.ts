import { serverPerTest } from '@tests/support/server/serverPerTest';

import { startScenario, withScenario } from '.';

const startServer = serverPerTest();

test('a wait that times out reports the recent actions and the running sagas', () =>
  withScenario(
    async (app) => {
      const tab = await app.open('/login');
      const held = tab.network.hold('POST /api/session');

      const signingIn = tab.signIn('requester');
      await held.reached();

      await expect(signingIn).rejects.toThrow(
        /for the sign-in.*Recent actions:.*session\/signInSubmitted.*running:.*signInSaga › .*signIn/s,
      );
      await expect(signingIn).rejects.not.toThrow(/a password for tests/);
    },
    { timeoutMs: 3000 },
  ));

test('a saga that throws fails the wait, and the scenario even if the flow continues', async () => {
  const app = await startScenario();
  const tab = await app.open('/login');

  tab.dispatch({ type: 'session/signInSubmitted', payload: {} });

  await expect(tab.waitFor('session/signedIn')).rejects.toThrow(/signInSaga/);
  await expect(app.close()).rejects.toThrow(/signInSaga/);
});

test('an unused fault fails the scenario, but hides no other error', async () => {
  const misspell = async (app) => (await app.open()).network.fail('GET /api/reqests');

  await expect(withScenario(misspell)).rejects.toThrow("No call met fail('GET /api/reqests')");
  await expect(
    withScenario((app) => misspell(app).then(() => Promise.reject(new Error('First')))),
  ).rejects.toThrow('First');
});

test('an action resolves only one wait', () =>
  withScenario(async (app) => {
    const tab = await app.signedInAs('requester');
    const first = await tab.waitFor('session/signedIn');

    const second = tab.waitFor('session/signedIn');
    tab.signOut();
    await tab.signIn('approver');

    expect([first, await second]).toMatchObject([
      { payload: { user: { email: 'requester@example.com' } } },
      { payload: { user: { email: 'approver@example.com' } } },
    ]);
  }));

test('holdResponse lets the server apply a call, and hold does not', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const approver = await app.signedInAs('approver');

    for (const [fault, count] of [
      ['hold', 0],
      ['holdResponse', 2],
    ] as const) {
      const held = ann.network[fault]('POST /api/requests');
      const filing = ann.fileRequest({ title: 'Desk', amount: '420' });

      await held.reached();
      expect(await approver.listRequests('pending')).toHaveLength(count);
      held.release();
      await filing;
    }
  }));

test('loseAnswer and holdAnswer still work under their old names', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');

    ann.network.loseAnswer('POST /api/requests');
    await ann.fileRequest({ title: 'Desk', amount: '420' });
    expect(ann.network.calls.filter((call) => call === 'POST /api/requests')).toHaveLength(2);

    const held = ann.network.holdAnswer('GET /api/requests');
    const listing = ann.listRequests();

    await held.reached();
    held.release();
    expect(await listing).toHaveLength(1);
  }));

test('a running server is used by its URL, and left running', async () => {
  const server = await startServer();
  const { email, password } = await server.addUser();

  await withScenario(
    async (app) => {
      const tab = await app.open();

      await expect(tab.signIn({ identifier: email, password: 'wrong' })).rejects.toThrow(/failed/);
      await tab.signIn({ identifier: email, password });
      await tab.fileRequest({ title: 'Smoke test', amount: '1' });
      await expect(app.restartServer()).rejects.toThrow("needs the scenario's own server");
    },
    { url: `${server.url}/` },
  );

  expect((await (await server.signIn(email)).get('/api/requests?view=mine')).body).toMatchObject({
    items: [{ title: 'Smoke test' }],
  });
});

test('closing in the middle of calls leaves no timer, socket or server', async () => {
  const handles = () => process.getActiveResourcesInfo().filter((kind) => /TCP|Timeout/.test(kind));
  const before = handles();

  await withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const request = await ann.fileRequest({ title: 'Desk', amount: '420' });
    const held = ann.network.holdResponse('GET /api/requests');

    void ann.listRequests();
    await held.reached();
    await app.expireSessions();
    void ann.decide(request, 'approve');
    await ann.waitFor('session/expired');
  });

  // Jest's reporter has a timer of its own, which may have ended meanwhile.
  expect(handles().length).toBeLessThanOrEqual(before.length);
});
