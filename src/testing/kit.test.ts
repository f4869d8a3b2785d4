import { logToTest } from '@server/app/commands/logToTest/logToTest';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { temporaryFolder } from '@tests/support/temporaryFolder';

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

test('a misspelt action or saga is answered at once with the right name', () =>
  withScenario(async (app) => {
    const tab = await app.open();

    await expect(tab.waitFor('session/expird')).rejects.toThrow(
      /^[^\n]*Did you mean session\/expired\?$/,
    );
    await expect(app.isolate('filngSaga')).rejects.toThrow('Did you mean filingSaga?');
  }));

test('a verb whose tab is reloaded rejects and says so', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const held = ann.network.hold('GET /api/requests');
    const listing = ann.listRequests();

    await held.reached();
    await ann.reload();

    await expect(listing).rejects.toThrow(/cancelled.*closed or reloaded/);
  }));

test('a visit reads as the page would, and the edit page resubmits in place of filing', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const { id } = await ann.fileRequest({ title: 'Desk', amount: '420' });

    await ann.visit('/files');
    expect(ann.network.calls).toContain('GET /api/files');

    await ann.reload();
    void ann.visit(`/requests/${id}/edit`);
    ann.fillIn({ description: 'Oak' });

    expect(await ann.fileRequest({ amount: '400' })).toMatchObject({
      id,
      title: 'Desk',
      description: 'Oak',
      amount: '400.00',
    });
  }));

test('a failed flow writes its log, which a command turns into a test with the same faults', async () => {
  await using folder = await temporaryFolder();

  const failure = await withScenario(
    async (app) => {
      const ann = await app.signedInAs('requester');

      await ann.attach({ name: 'quote.txt', content: 'A quote' });
      ann.network.loseResponse('POST /api/requests');

      const request = await ann.fileRequest({ title: 'The "oak" desk', amount: '420' });

      await ann.visit(`/requests/${request.id}?tab=1`);
      await app.expireSessions();

      const commenting = ann.comment(request, 'Urgent');

      await ann.waitFor('session/expired');
      await ann.signIn();
      await commenting;
      ann.network.fail('POST /api/requests/:id/withdrawal', { status: 502 });
      await ann.withdraw(await ann.getRequest(request));
      await ann.withdraw(request);
    },
    { logDir: folder.path },
  ).catch((error) => error);

  const logs = /Logs for Redux DevTools are in (.*)/.exec(failure.message)[1];
  const source = await logToTest(`${logs}/page-1.json`);
  let replay;
  let story;

  const spyingKit = {
    withScenario: (flow) =>
      withScenario(async (app) => {
        let tab;

        await flow({ ...app, open: async (url) => (tab = await app.open(url)) });
        story = tab.actions
          .map(({ type }) => type)
          .filter((type) =>
            /^(requests\/|calls\/(re|held|failed)|filing\/succ|uploads\/fin)/.test(type),
          );
      }),
  };

  new Function('require', 'test', 'expect', source)(
    () => spyingKit,
    (_title, run) => (replay = run),
    expect,
  );
  await replay();

  expect(story).toEqual([
    'uploads/finished',
    'calls/retried',
    'filing/succeeded',
    'calls/held',
    'calls/resent',
    'requests/commented',
    'calls/retried',
    'requests/withdrawn',
    'calls/failed',
  ]);
});

test('a file that is no log gets a clear error', async () => {
  await expect(logToTest('package.json')).rejects.toThrow('not a log that Redux DevTools exported');
});
