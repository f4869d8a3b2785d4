import { setImmediate } from 'node:timers/promises';

import { withScenario } from 'countersign/testing';
import fc from 'fast-check';

const KEY = 'new-request:purchase-order';
const { SEED = 1, RUNS = 40 } = process.env;

const kinds = [
  'type',
  'type',
  'type',
  'attach',
  'attach',
  'submit',
  'submit',
  'reload',
  'close',
  'expire',
  'toggleOffline',
  'sync',
  'wait',
  'another',
];
const steps = fc.array(fc.record({ kind: fc.constantFrom(...kinds), place: fc.nat(2) }), {
  minLength: 6,
  maxLength: 18,
});

/** Two tabs on a laptop, and one on a phone. */
async function play(app, script) {
  const laptop = await app.signedInAs('requester');
  const tabs = [laptop, await laptop.openTab(), await app.signedInAs('requester')];
  const offline = new Set();
  const expired = new Set();
  /** Texts that nobody has typed over. */
  const latest = new Set();
  /** For each text, the attachments that its draft had when it was submitted. */
  const submitted = [];
  const shown = (tab) => tab.state.drafts.byKey[KEY] ?? { values: {}, files: [] };

  async function signIn(tab) {
    if (!offline.has(tab.network) && expired.delete(tab.network)) {
      await tab.waitFor((state) => state.session.status === 'expired');
      await tab.signIn('requester');
    }
  }

  function goOnline({ network }) {
    offline.delete(network);
    network.goOnline();
  }

  for (const [index, { kind, place }] of script.entries()) {
    const tab = tabs[place];
    const isOnline = !offline.has(tab.network);
    const isEditing = (tab.state.filing[KEY]?.status ?? 'editing') === 'editing';

    if (kind === 'type' && isEditing) {
      latest.delete(shown(tab).values.title);
      latest.add(`Text ${index}`);
      tab.fillIn({ title: `Text ${index}`, amount: '1' });
    } else if (kind === 'attach' && isEditing) {
      tab.attach({ name: `${index}.txt`, content: 'x' }).catch(() => undefined);
    } else if (kind === 'submit' && isEditing && shown(tab).values.title) {
      const { values, files, uploads = [] } = shown(tab);

      submitted.push({
        title: values.title,
        names: [...files, ...uploads].map(({ name }) => name),
      });
      tab.fileRequest().catch(() => undefined);
    } else if (kind === 'reload' && isOnline) {
      await tab.reload();
    } else if (kind === 'close' && isOnline) {
      tab.close();
      tabs[place] = await tab.openTab();
    } else if (kind === 'expire') {
      await app.expireSessions();
      tabs.forEach(({ network }) => expired.add(network));
      await Promise.all([signIn(tabs[0]), signIn(tabs[2])]);
    } else if (kind === 'toggleOffline') {
      void (isOnline
        ? (offline.add(tab.network), tab.network.goOffline())
        : (goOnline(tab), await signIn(tab)));
    } else if (kind === 'sync' && isOnline) {
      await tab.listDrafts();
    } else if (kind === 'another' && isEditing) {
      tab.startAnotherDraft();
    } else if (kind === 'wait') {
      app.advanceClock(1500);
    }

    await setImmediate();
  }

  for (const tab of tabs) {
    goOnline(tab);
    await signIn(tab);
  }

  for (const tab of tabs) {
    await tab.waitFor((state) => state.filing[KEY]?.status !== 'sending');
    await tab.listDrafts();
  }

  // Drafts are read first, since a waiting submit may yet turn one into a request.
  const fresh = await app.signedInAs('requester');
  const drafts = (await fresh.listDrafts()).map(({ values }) => values.title);
  const requests = await Promise.all(
    (await fresh.listRequests()).map((each) => fresh.getRequest(each)),
  );

  expect([...drafts, ...requests.map(({ title }) => title)]).toEqual(
    expect.arrayContaining([...latest]),
  );

  for (const { title, files } of requests) {
    const submits = submitted.filter((each) => each.title === title);
    const names = files.map(({ name }) => name);
    const twins = requests.filter(
      (each) =>
        each.title === title && String(each.files.map(({ name }) => name)) === String(names),
    );

    expect({ title, twins: twins.length }).toEqual({ title, twins: 1 });
    expect(submits.some((submit) => submit.names.every((name) => names.includes(name)))).toBe(true);
  }
}

test(
  'whatever was typed last is in a request or a draft, filed once, with its attachments',
  () =>
    fc.assert(
      fc.asyncProperty(steps, (script) =>
        withScenario((app) => play(app, script), { timeoutMs: 8000 }),
      ),
      {
        seed: Number(SEED),
        numRuns: Number(RUNS),
        interruptAfterTimeLimit: 120_000 + 2000 * Number(RUNS),
        markInterruptAsFailure: true,
      },
    ),
  180_000 + 2000 * Number(RUNS),
);
