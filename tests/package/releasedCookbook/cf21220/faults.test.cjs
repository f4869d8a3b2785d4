const { createHash, randomBytes } = require('node:crypto');

const { expect, test } = require('@jest/globals');
const { withScenario } = require('countersign/testing');

const DESK = { title: 'Desk', amount: '420' };

test('a lost answer and a failing proxy file the request once', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    ann.network.loseAnswer('POST /api/requests');
    ann.network.fail('POST /api/requests', { status: 502 });

    await ann.fileRequest(DESK);

    expect(ann.network.calls.filter((call) => call === 'POST /api/requests')).toHaveLength(3);
    expect(await ann.listRequests()).toHaveLength(1);
  }));

test('of two approvers, the one whose call is overtaken is refused', () =>
  withScenario(async (app) => {
    const request = await (await app.signedInAs('requester')).fileRequest(DESK);
    const slow = await app.signedInAs('approver');
    const quick = await app.signedInAs('admin');

    const held = slow.network.hold('POST /api/requests/:id/decisions');
    const rejection = slow.decide(request, 'reject', 'Too dear');
    await held.reached();
    expect(await quick.decide(request, 'approve')).toMatchObject({ status: 'approved' });
    held.release();

    await expect(rejection).rejects.toMatchObject({ code: 'already_decided' });
  }));

test('an upload that is cut arrives whole, and the submit waits for it', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const content = randomBytes(300_000);
    ann.network.cutUpload(200_000);

    const upload = ann.attach({ name: 'quote.bin', content });
    const request = await ann.fileRequest(DESK);
    await ann.waitFor('uploads/delayed');

    expect((await upload).sha256).toBe(createHash('sha256').update(content).digest('hex'));
    expect(request.files).toMatchObject([{ name: 'quote.bin' }]);
  }));

test('an upload waits while the browser is offline', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    ann.network.goOffline();

    const upload = ann.attach({ name: 'note.txt', content: 'Second floor' });
    expect(await ann.waitFor('uploads/delayed')).toMatchObject({ payload: { reason: 'offline' } });
    ann.network.goOnline();

    expect(await upload).toMatchObject({ name: 'note.txt', size: 12 });
  }));

test('a slow call shows the spinner until it is answered', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    ann.network.delay('GET /api/requests', 20_000);

    const list = ann.listRequests();
    await ann.waitFor('loading/spinnerShown');
    app.advanceClock(20_000);

    expect(await list).toEqual([]);
  }));

test('a restart of the server loses neither the session nor a request', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    await ann.fileRequest(DESK);

    await app.restartServer();

    expect(await ann.listRequests()).toMatchObject([{ title: 'Desk' }]);
  }));
