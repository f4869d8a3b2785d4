import type { KeyValueStore } from '@client/api/services';
import { filingActions } from '@client/features/requests/filing/slice';
import { memoryStorage } from '@testing/browser/memoryStorage';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { settle } from '@tests/support/client/ManualClock';
import { sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import { draftActions, selectDraft, selectOtherCount } from './slice';

const key = 'form';

/** Tabs that share a device's storage, and hear of each other's writes a moment later. */
class Browser {
  readonly device = memoryStorage();
  private listeners: { tab: object; listener: (key: string) => void }[] = [];
  private time = 0;

  /** Also what leaving for another site does to a tab. */
  closeTabs() {
    this.listeners = [];
  }

  openTab(tabStorage = memoryStorage()) {
    const fakeBrowser = new FakeBrowser();

    const deviceStorage: KeyValueStore = {
      ...this.device,
      write: (slot, value) => {
        const others = this.listeners.filter(({ tab }) => tab !== fakeBrowser);
        others.forEach(({ listener }) => queueMicrotask(() => listener(slot)));

        return this.device.write(slot, value);
      },
      onChange: (listener) => {
        this.listeners.push({ tab: fakeBrowser, listener });

        return () => undefined;
      },
    };

    Object.assign(fakeBrowser.services, { tabStorage, deviceStorage });
    fakeBrowser.clock.now = () => (this.time += 1);

    const { store } = startStore(fakeBrowser, sampleSession('ann'));

    const act = (action: { type: string }) => {
      store.dispatch(action);

      return settle();
    };

    return {
      tabStorage,
      title: () => selectDraft(store.getState(), key).values.title,
      others: () => selectOtherCount(store.getState(), key),
      type: (value: string) => act(draftActions.edited({ key, name: 'title', value })),
      discard: () => act(draftActions.discarded({ key })),
      openOther: () => act(draftActions.otherRequested({ key })),
      async submit() {
        await act(
          filingActions.submitted({ draftKey: key, request: { type: 'order', title: '' } }),
        );

        return fakeBrowser.callTo('/api/requests').headers;
      },
    };
  }
}

let browser: Browser;

beforeEach(() => {
  browser = new Browser();
});

test('a draft that a second tab inherits and finishes is gone from the first', async () => {
  const first = browser.openTab();
  await first.type('Desk');
  const second = browser.openTab();
  expect(second.title()).toBe('Desk');

  await second.submit();
  await second.discard();

  expect(first.title()).toBeUndefined();
  expect(browser.openTab().title()).toBeUndefined();
  expect(JSON.stringify(browser.device.keys().map(browser.device.read))).not.toContain('Desk');
});

test('it is also gone from a tab that was away at the time', async () => {
  const first = browser.openTab();
  await first.type('Desk');
  browser.closeTabs();
  await browser.openTab().discard();

  expect(browser.openTab(first.tabStorage).title()).toBeUndefined();
});

test('two tabs that submit the same draft send the same idempotency key', async () => {
  const first = browser.openTab();
  await first.type('Desk');
  const second = browser.openTab();
  browser.closeTabs();

  expect(await second.submit()).toEqual(await first.submit());
});

test('tabs that diverge have a draft each, with a key each', async () => {
  const first = browser.openTab();
  await first.type('Desk');
  const second = browser.openTab();
  await second.type('Chair');

  expect(await second.submit()).not.toEqual(await first.submit());

  await second.discard();
  expect(first.title()).toBe('Desk');
});

test('after a crash of the browser, the drafts of both tabs are there', async () => {
  const first = browser.openTab();
  await first.type('Desk');
  await browser.openTab().type('Chair');
  await first.type('Desk, oak');
  browser.closeTabs();

  const tab = browser.openTab();
  expect([tab.title(), tab.others()]).toEqual(['Desk, oak', 1]);

  await tab.openOther();
  expect(tab.title()).toBe('Chair');

  await tab.discard();
  await tab.openOther();
  expect([tab.title(), tab.others()]).toEqual(['Desk, oak', 0]);
});

test('a draft that is carried on after a crash leaves no older self behind', async () => {
  await browser.openTab().type('Desk');
  browser.closeTabs();

  const tab = browser.openTab();
  await tab.type('Desk, oak');
  await tab.discard();

  expect(browser.openTab().title()).toBeUndefined();
});

test('a draft in the format of the first release opens', () => {
  browser.device.write('countersign:user:ann:draft:form#one', {
    id: 'one',
    revision: 'two',
    savedAt: 1,
    values: {
      title: 'Desk',
      isUrgent: true,
      lines: [{ item: 'Leg', quantity: '4', unitPrice: '5' }],
    },
    files: [
      {
        id: 'three',
        url: '/api/files/three/content',
        name: 'a.txt',
        size: 1,
        type: 'text/plain',
        thumbnailUrl: null,
      },
    ],
  });

  expect(browser.openTab().title()).toBe('Desk');
});
