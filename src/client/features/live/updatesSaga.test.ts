import type { UnknownAction } from '@reduxjs/toolkit';

import { serverApi } from '@client/api/serverApi';
import { features } from '@client/app/features';
import { selectIsExpired, signedOut, signedInElsewhere } from '@client/features/session';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { ManualClock } from '@tests/support/client/ManualClock';
import { sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

const session = sampleSession('ann');
const everything = features.flatMap(({ tags = [] }) => tags);
const changeOf = (id: string) => ['Requests', { type: 'Request', id }];

/** Real stores that share a clock and a tab channel. A frozen tab neither receives nor sends. */
function openBrowser() {
  const clock = new ManualClock();
  const tabs: ReturnType<typeof openTab>[] = [];

  function openTab() {
    const browser = new FakeBrowser();
    const state = { isFrozen: false };

    browser.onCall = (call) => call.respond({ body: session });
    browser.services.clock = clock;
    browser.services.tabs.post = (message) => {
      const others = tabs.filter((tab) => tab.browser !== browser && !tab.state.isFrozen);

      if (!state.isFrozen) {
        others.forEach((tab) => queueMicrotask(() => void tab.browser.otherTab.emit(message)));
      }
    };

    const running = startStore(browser, session);

    const takeRefreshes = () =>
      (running.actions.splice(0) as UnknownAction[])
        .filter(serverApi.util.invalidateTags.match)
        .map(({ payload }) => payload);

    return { browser, state, takeRefreshes, ...running };
  }

  const openStreams = () =>
    tabs
      .filter(({ state }) => !state.isFrozen)
      .flatMap(({ browser }) => browser.streams.filter(({ signal }) => !signal.aborted));

  async function send(...events: object[]) {
    for (const event of events) {
      openStreams().forEach((stream) => stream.write(`data: ${JSON.stringify(event)}\n\n`));
    }

    await clock.advance(1000);
  }

  async function open(count: number) {
    const opened = Array.from({ length: count }, openTab);

    tabs.push(...opened);
    await clock.advance(2000);

    return opened;
  }

  async function connect(count: number) {
    const opened = await open(count);

    await send({ type: 'connected' });
    expect(opened.map((tab) => tab.takeRefreshes())).toEqual(opened.map(() => [everything]));

    const leader = opened.find(({ browser }) => browser.streams.length > 0) ?? openTab();

    return { leader, followers: opened.filter((tab) => tab !== leader) };
  }

  return { clock, open, connect, send, openStreams };
}

test('ten tabs share one stream, and each refreshes once for a burst', async () => {
  const browser = openBrowser();
  const { leader, followers } = await browser.connect(10);

  await browser.clock.advance(10_000);
  await browser.send({ type: 'request', id: '1' }, { type: 'request', id: '2' });

  for (const tab of [leader, ...followers]) {
    expect(tab.takeRefreshes()).toEqual([[...changeOf('1'), ...changeOf('2')]]);
  }

  expect(leader.browser.streams).toHaveLength(1);
  expect(followers.flatMap(({ browser }) => browser.streams)).toEqual([]);
});

test('a tab that opens later catches up, and opens no stream', async () => {
  const browser = openBrowser();

  await browser.connect(1);

  const [late] = await browser.open(1);

  expect(late?.takeRefreshes()).toEqual([everything]);
  expect(late?.browser.streams).toEqual([]);
});

test('another tab takes over from a frozen leader, and one stream is left when that tab resumes', async () => {
  const browser = openBrowser();
  const { leader, followers } = await browser.connect(3);

  leader.state.isFrozen = true;
  await browser.clock.advance(3000);
  expect(browser.openStreams()).toHaveLength(1);

  await browser.send({ type: 'connected' });
  expect(followers.map((tab) => tab.takeRefreshes())).toEqual([[everything], [everything]]);

  leader.state.isFrozen = false;
  await browser.clock.advance(3000);
  expect(browser.openStreams()).toHaveLength(1);
});

test('a follower that missed an event catches up', async () => {
  const browser = openBrowser();
  const { followers } = await browser.connect(2);

  followers.forEach(({ state }) => (state.isFrozen = true));
  await browser.send({ type: 'request', id: '1' });
  followers.forEach(({ state }) => (state.isFrozen = false));
  await browser.clock.advance(3000);

  expect(followers[0]?.takeRefreshes()).toEqual([everything]);
});

test('keeps a stream with heartbeats, and replaces one that falls silent', async () => {
  const browser = openBrowser();
  const { streams } = (await browser.connect(1)).leader.browser;

  await browser.clock.advance(30_000);
  streams[0]?.write(': alive\n\n');
  await browser.clock.advance(30_000);
  expect(streams).toHaveLength(1);

  await browser.clock.advance(10_000);
  expect(streams.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test('reads an event that arrives in pieces, and refetches the session in the background', async () => {
  const browser = openBrowser();
  const { calls, streams } = (await browser.connect(1)).leader.browser;

  calls.length = 0;
  streams[0]?.write('data: {"type":"acc');
  streams[0]?.write('ount"}\n\n');
  await browser.clock.advance(1000);

  expect(calls).toMatchObject([
    { url: '/api/session', headers: { 'countersign-background': '1' } },
  ]);
});

test('a 401 expires the session; the stream reopens on sign-in and closes on sign-out', async () => {
  const browser = openBrowser();
  const { leader } = await browser.connect(1);
  const { store } = leader;

  leader.browser.streams[0]?.end(401);
  await browser.clock.advance(60_000);
  expect(selectIsExpired(store.getState())).toBe(true);
  expect(browser.openStreams()).toHaveLength(0);

  store.dispatch(signedInElsewhere(session));
  await browser.clock.advance(1000);
  expect(browser.openStreams()).toHaveLength(1);

  store.dispatch(signedOut());
  await browser.clock.advance(60_000);
  expect(browser.openStreams()).toHaveLength(0);
});
