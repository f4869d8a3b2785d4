import { join } from 'node:path';

import type { Page } from '@playwright/test';

import { ServerProcess } from '@tests/support/server/ServerProcess';

import { type Comparison, interleave } from './Comparison';
import { launchBrowser, openColdPage } from './launchBrowser';
import { openSeededSite } from './seed/seededSite';

const ROUNDS = 7;
const CPU_SLOWDOWN = 4;
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};

interface Visit {
  milliseconds: number;
  scriptKb: number;
}

declare global {
  interface Window {
    firstRow: Promise<Visit>;
  }
}

export async function* measureFirstScreen(): AsyncGenerator<Comparison> {
  await using site = await openSeededSite('sqlite', 10_000);
  await using server = await ServerProcess.start({
    environment: site.environment,
    accounts: false,
  });

  const client = await server.signIn('requester-0');
  const list = await client.get<{ items: { title: string }[] }>('/api/requests?view=mine');
  const title = list.body.items[0]?.title;

  if (!title) {
    throw new Error('The list has no first row to wait for.');
  }

  await using peerServer = await ServerProcess.start({
    entry: join(__dirname, 'peers/reactAdmin/server.mjs'),
    environment: {
      PAGE: list.bytes.toString(),
    },
    accounts: false,
  });
  await using browser = await launchBrowser();

  const ours = async (): Promise<Visit> =>
    visit(await openColdPage(browser, server.url, client.cookieHeader), '/requests', title);
  const peer = async (): Promise<Visit> =>
    visit(await openColdPage(browser, peerServer.url), '/#/requests', title);

  await interleave(1, ours, peer);

  const rounds = await interleave(ROUNDS, ours, peer);

  yield {
    what: 'cold /requests to its first row',
    beside: 'react-admin',
    unit: 'ms',
    rounds: rounds.map(([one, other]) => [one.milliseconds, other.milliseconds]),
    reach: { ratioAtMost: 0.6 },
  };

  yield {
    what: 'script loaded by then, in brotli',
    beside: 'react-admin',
    unit: 'KB',
    rounds: rounds.map(([one, other]) => [one.scriptKb, other.scriptKb]),
    reach: { ratioAtMost: 0.7, atMost: 195 },
  };
}

async function visit(page: Page, path: string, title: string): Promise<Visit> {
  await using context = page.context();
  const devTools = await context.newCDPSession(page);

  await devTools.send('Network.enable');
  await devTools.send('Network.emulateNetworkConditions', NETWORK);
  await devTools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.addInitScript(watchForFirstRow, title);
  await page.goto(path, { waitUntil: 'commit' });

  return await page.evaluate(() => window.firstRow);
}

/** Runs in the page. Measures from the start of navigation until the row is painted. */
function watchForFirstRow(title: string): void {
  const painted = new Promise<void>((resolve) => {
    new MutationObserver((_changes, observer) => {
      if (document.querySelector('tbody tr')?.textContent.includes(title)) {
        observer.disconnect();
        requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' }));
      }
    }).observe(document, { childList: true, subtree: true });
  });

  window.firstRow = painted.then(() => ({
    milliseconds: performance.now(),
    scriptKb: (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize / 1000, 0),
  }));
}
