const path = require('node:path');

const { expect, test } = require('@jest/globals');
const { explore, withScenario } = require('countersign/testing');

const options = { extensions: [path.join(__dirname, '..')], timeoutMs: 20_000 };

const submitted = (text) => ({ type: 'my-extension/noteSubmitted', payload: { text } });

async function listNotes(tab) {
  return (await tab.api('GET /api/my-extension/notes')).items.map(({ text }) => text);
}

test('a note waits out an expired session, and only its author sees it', () =>
  withScenario(async (app) => {
    const tab = await app.signedInAs('requester');

    await tab.visit('/my-extension');
    await app.expireSessions();
    tab.dispatch(submitted('Order paper'));
    await tab.waitFor('session/expired');
    await tab.signIn();
    await tab.waitFor('my-extension/noteAdded');

    expect(await listNotes(tab)).toEqual(['Order paper']);
    expect(await listNotes(await app.signedInAs('colleague'))).toEqual([]);
  }, options));

test('a note is added once, whatever goes wrong', () =>
  explore(
    async (app) => {
      const tab = await app.signedInAs('requester');

      tab.dispatch(submitted('Order paper'));
      await tab.waitFor('my-extension/noteAdded');

      expect(await listNotes(tab)).toEqual(['Order paper']);
    },
    { ...options, runs: 5 },
  ));
