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

interface Moment {
  milliseconds: number;
  scriptKb: number;
}

interface Visit {
  firstRow: Moment;
  /** The same row, once React has rendered it. */
  takeover: Moment;
}

declare global {
  interface Window {
    visit: Promise<Visit>;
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

  const pairs = (moment: keyof Visit, figure: keyof Moment): [number, number][] =>
    rounds.map(([one, other]) => [one[moment][figure], other[moment][figure]]);

  yield {
    what: 'cold /requests to its first row',
    beside: 'react-admin',
    unit: 'ms',
    rounds: pairs('firstRow', 'milliseconds'),
    reach: { ratioAtMost: 0.5 },
  };

  yield {
    what: 'script loaded by then, in brotli',
    beside: 'react-admin',
    unit: 'KB',
    rounds: pairs('firstRow', 'scriptKb'),
    reach: { ratioAtMost: 0.7 },
  };

  yield {
    what: 'cold /requests until React has taken over',
    beside: 'react-admin',
    unit: 'ms',
    rounds: pairs('takeover', 'milliseconds'),
  };

  yield {
    what: 'script loaded by the takeover, in brotli',
    beside: 'react-admin',
    unit: 'KB',
    rounds: pairs('takeover', 'scriptKb'),
    reach: { ratioAtMost: 0.7 },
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

  return await page.evaluate(() => window.visit);
}

/** Runs in the page. Measures from the start of navigation until the row is painted. */
function watchForFirstRow(title: string): void {
  // A method, because tsx names a nested function with a helper that the page lacks.
  const watcher = {
    async painted(needsReact: boolean): Promise<Moment> {
      await new Promise<void>((resolve) => {
        new MutationObserver((_changes, observer) => {
          const row = document.querySelector('tbody tr');

          if (
            row?.textContent.includes(title) &&
            (!needsReact || Object.keys(row).some((key) => key.startsWith('__reactFiber')))
          ) {
            observer.disconnect();
            requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' }));
          }
        }).observe(document, { childList: true, subtree: true });
      });

      return {
        milliseconds: performance.now(),
        scriptKb: (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
          .filter(({ name }) => name.endsWith('.js'))
          .reduce((sum, { encodedBodySize }) => sum + encodedBodySize / 1000, 0),
      };
    },
  };

  window.visit = Promise.all([watcher.painted(false), watcher.painted(true)]).then(
    ([firstRow, takeover]) => ({ firstRow, takeover }),
  );
}
