const { expect, test } = require('@jest/globals');
const { withScenario } = require('countersign/testing');

const DESK = { title: 'Desk', amount: '420' };
const PASSWORD = 'a long sample passphrase';

test('a returned request is edited, resubmitted and approved twice', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const approver = await app.signedInAs('approver');
    const admin = await app.signedInAs('admin');
    const filed = await ann.fileRequest({ title: 'Desks', amount: '4200' });
    await approver.decide(filed, 'return', 'Fewer, please');
    const edited = await ann.resubmit(filed, { amount: '2100' });
    const approved = await admin.decide(await approver.decide(edited, 'approve'), 'approve');

    expect(approved).toMatchObject({ id: filed.id, amount: '2100.00', status: 'approved' });
  }));

test('a request is commented on, then withdrawn', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const commented = await ann.comment(await ann.fileRequest(DESK), 'We found one upstairs');
    const { timeline } = await ann.withdraw(commented);

    expect(timeline.map(({ kind }) => kind)).toEqual(['filed', 'commented', 'withdrawn']);
  }));

test('an invited person follows the mailed link and is signed in', () =>
  withScenario(async (app) => {
    const admin = await app.signedInAs('admin');
    await admin.invite({ name: 'Sample Invitee', email: 'invitee@example.com' });
    const tab = await app.open();
    await tab.followLink(await app.mailbox.linkFor('invitee@example.com'));
    await tab.choosePassword(PASSWORD);

    expect(tab.state.session).toMatchObject({ user: { name: 'Sample Invitee' } });
  }));

test('a forgotten password is replaced', () =>
  withScenario(async (app) => {
    const tab = await app.open();
    await tab.forgotPassword('requester@example.com');
    await tab.followLink(await app.mailbox.linkFor('requester@example.com'));
    await tab.choosePassword(PASSWORD);
    await tab.signIn({ identifier: 'requester', password: PASSWORD });

    expect(tab.state.session.status).toBe('signedIn');
  }));

test('a submit waits while the modal asks for a second factor', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    const { key } = await ann.enrolSecondFactor();
    await app.expireSessions();
    const filing = ann.fileRequest(DESK);
    await ann.waitFor('session/expired');
    await ann.signIn('requester', { key });

    expect(await filing).toMatchObject({ title: 'Desk' });
  }));

test('a new type is defined and filed', () =>
  withScenario(async (app) => {
    const admin = await app.signedInAs('admin');
    await admin.defineType({
      key: 'trip',
      name: 'Trip',
      fields: [{ name: 'city', kind: 'text', label: 'City' }],
    });
    const ann = await app.signedInAs('requester');
    const filed = await ann.fileRequest({ ...DESK, type: 'trip', fields: { city: 'Lyon' } });

    expect(filed.fields).toEqual({ city: 'Lyon' });
  }));

test('one upload is paused and resumed, and another is cancelled', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    void ann.attach({ name: 'quote.txt', content: 'A sample quote' });
    const mistake = ann.attach({ name: 'mistake.txt', content: 'The wrong file' });
    ann.pauseUpload('quote.txt');
    ann.cancelUpload('mistake.txt');
    ann.resumeUpload('quote.txt');

    await expect(mistake).rejects.toMatchObject({ code: 'cancelled' });
    expect((await ann.fileRequest(DESK)).files).toMatchObject([{ name: 'quote.txt' }]);
  }));

test('a waiting submit is dropped when someone else signs in', () =>
  withScenario(async (app) => {
    const tab = await app.signedInAs('requester');
    await app.expireSessions();
    const filing = tab.fileRequest(DESK);
    await tab.waitFor('calls/held');
    await tab.signIn('colleague');

    await expect(filing).rejects.toMatchObject({ code: 'dropped' });
    expect(await tab.listRequests()).toEqual([]);
  }));

test('the spinner comes and goes on a slow page', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    ann.network.delay('GET /api/files', 20_000);
    void ann.visit('/files');
    await ann.waitFor((state) => state.loading.isSpinnerShown);
    await ann.waitFor((state) => !state.loading.isSpinnerShown);

    expect(ann.network.calls).toContain('GET /api/files');
  }));

test('a sign-in through a provider leads back to a deep link', () =>
  withScenario(async (app) => {
    const provider = await app.addProvider();
    const tab = await app.open('/requests?q=desk');
    await tab.signInWithProvider(provider, 'requester');

    expect([tab.state.session.status, tab.url]).toEqual(['signedIn', '/requests?q=desk']);
  }));

test('a draft is begun on one device and filed from another', () =>
  withScenario(async (app) => {
    const laptop = await app.signedInAs('requester');
    const phone = await app.signedInAs('requester');
    laptop.fillIn(DESK);
    await laptop.listDrafts();
    await phone.listDrafts();
    await phone.attach({ name: 'receipt.txt', content: 'A sample receipt' });

    expect(await phone.fileRequest()).toMatchObject({ title: 'Desk', files: [{}] });
  }));
