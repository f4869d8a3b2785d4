const path = require('node:path');

const { expect, test } = require('@jest/globals');
const { explore, withScenario } = require('countersign/testing');

const options = { extensions: [path.join(__dirname, '..')], timeoutMs: 20_000 };

/** A budget of 100 dollars for a group that has the requester. */
async function setUp(app, changes = {}) {
  const admin = await app.signedInAs('admin');
  const requester = await app.signedInAs('requester');
  const memberIds = [requester.state.session.user.id];
  const group = await admin.api('POST /api/groups', { name: 'Sample team', memberIds });
  const budget = {
    groupId: group.id,
    amount: '100',
    currency: 'USD',
    startsOn: '2000-01-01',
    endsOn: '2999-12-31',
    onOverrun: 'refuse',
    ...changes,
  };

  await admin.api('POST /api/budgets', budget);

  const read = async () => (await admin.api('GET /api/budgets')).items[0];
  const file = (amount, currency = 'USD') =>
    requester.fileRequest({ title: 'Sample order', amount, currency });

  return { admin, requester, budget, file, read, left: async () => (await read()).left };
}

test('going over is refused at the amount, and another currency does not count', () =>
  withScenario(async (app) => {
    const { file, left } = await setUp(app);

    await file('60');
    await expect(file('40.01')).rejects.toThrow(/amount.*40\.00 USD that Sample team has left/);
    await file('500', 'EUR');

    expect(await left()).toBe('40.00');
  }, options));

test('a budget that warns lets it through, and the approver sees the overrun', () =>
  withScenario(async (app) => {
    const { file } = await setUp(app, { onOverrun: 'warn' });
    const call = `GET /api/budgets/applying?requestId=${(await file('130')).id}`;

    expect((await (await app.signedInAs('approver')).api(call)).items).toMatchObject([
      { left: '-30.00', isCharged: true },
    ]);
    await expect((await app.signedInAs('colleague')).api(call)).rejects.toMatchObject({
      code: 'not_found',
    });
  }, options));

test('a rejection, a withdrawal and a cancellation give the amount back', () =>
  withScenario(async (app) => {
    const { admin, requester, file, left } = await setUp(app);
    const approver = await app.signedInAs('approver');

    await approver.decide(await file('100'), 'reject', 'Not now');
    await requester.withdraw(await file('100'));

    const { id, version } = await approver.decide(await file('100'), 'approve');

    expect(await left()).toBe('0.00');
    await admin.api(`POST /api/requests/${id}/cancellation`, { version, comment: 'Not needed' });
    expect(await left()).toBe('100.00');
  }, options));

test('a resubmission replaces its own charge', () =>
  withScenario(async (app) => {
    const { requester, file, left } = await setUp(app);
    const request = await file('80');

    await (await app.signedInAs('approver')).decide(request, 'return', 'Add the cables');
    await expect(requester.resubmit(request, { amount: '101' })).rejects.toThrow(/100\.00 USD/);
    await requester.resubmit(request, { amount: '90' });

    expect(await left()).toBe('10.00');
  }, options));

test('a budget in use keeps its currency, and an older save cannot undo a newer one', () =>
  withScenario(async (app) => {
    const { admin, budget, file, read } = await setUp(app);
    const { id, version } = await read();
    const save = (changes) =>
      admin.api(`PUT /api/budgets/${id}`, { ...budget, version, ...changes });

    await file('10');
    await expect(save({ currency: 'EUR' })).rejects.toThrow(/currency/);
    await save({ amount: '200' });
    await expect(save({ amount: '300' })).rejects.toMatchObject({ code: 'stale_version' });
    await expect(admin.api('POST /api/budgets', budget)).rejects.toThrow(/already has a budget/);
  }, options));

test(
  'an amount is charged once and given back once, whatever goes wrong',
  () =>
    explore(
      async (app) => {
        const { requester, file, left } = await setUp(app);
        const request = await file('60');

        await file('40');
        await requester.withdraw(request);

        expect(await left()).toBe('60.00');
      },
      // Without RUNS, every single fault and ten combinations.
      { ...options, runs: Number(process.env.RUNS) || undefined },
    ),
  600_000,
);
