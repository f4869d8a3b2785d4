const { expect, test } = require('@jest/globals');
const { withScenario } = require('countersign/testing');

const HOUR_MS = 3_600_000;

test('a request that meets an expired session is filed once after the sign-in', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    await app.expireSessions();

    const filing = ann.fileRequest({ title: 'Desk', amount: '420' });
    await ann.waitFor('session/expired');
    await ann.signIn();
    await filing;

    expect(await ann.listRequests()).toHaveLength(1);
  }));

test('a link leads through the sign-in page to where it pointed', () =>
  withScenario(async (app) => {
    const tab = await app.open('/requests?q=desk#top');
    expect(tab.url).toBe('/login');

    await tab.reload();
    await tab.signIn('requester');

    expect(tab.url).toBe('/requests?q=desk#top');
  }));

test('an idle session ends, and what was typed outlives that and a crash', () =>
  withScenario(async (app) => {
    const ann = await app.signedInAs('requester');
    app.advanceClock(2 * HOUR_MS);
    ann.fillIn({ title: 'Desk', amount: '420' });
    await ann.waitFor((state) => state.session.status === 'expired');

    ann.close();
    const reopened = await ann.openTab();
    await reopened.signIn();

    expect(await reopened.fileRequest()).toMatchObject({ title: 'Desk', amount: '420.00' });
  }));

test('signing out in one tab signs the other out too', () =>
  withScenario(async (app) => {
    const first = await app.signedInAs('requester');
    const second = await first.openTab('/requests');
    expect(second.state.session.status).toBe('signedIn');

    first.signOut();
    await second.waitFor('session/signedOutElsewhere');

    expect(second.url).toBe('/login');
  }));
