import { setTimeout } from 'node:timers/promises';

import type { Page } from '@playwright/test';

import { ServerProcess } from '@tests/support/server/ServerProcess';

import { type Comparison, interleave } from './Comparison';
import { launchBrowser, openColdPage } from './launchBrowser';

const ROUNDS = 7;
const NETWORK = { offline: false, latency: 150, downloadThroughput: -1, uploadThroughput: -1 };

/** How long someone looks at a row or a request before they press the key. */
const READING_MS = 1500;

declare global {
  interface Window {
    opened: Promise<number>;
  }
}

export async function* measureOpening(): AsyncGenerator<Comparison> {
  await using server = await ServerProcess.start();
  await using browser = await launchBrowser();

  const requester = await server.signIn('requester');
  const page = await openColdPage(
    browser,
    server.url,
    (await server.signIn('approver')).cookieHeader,
  );
  const devTools = await page.context().newCDPSession(page);

  // Each round opens a request that has not been opened before.
  for (let count = 0; count < 3 * ROUNDS + 2; count++) {
    await requester.fileRequest({ title: `Sample ${count}` });
  }

  await devTools.send('Network.enable');
  await devTools.send('Network.emulateNetworkConditions', NETWORK);
  await page.goto('/approvals/pending');

  const links = page.locator('tbody a');

  // The prerendered page has the links too, but its controls are disabled.
  await page.locator('input[type=search]:enabled').waitFor();
  await links.first().waitFor();

  const titles = await links.allTextContents();
  const compare = async (
    what: string,
    open: (round: number) => Promise<number>,
  ): Promise<Comparison> => ({
    what,
    beside: 'one round trip',
    unit: 'ms',
    rounds: await interleave(ROUNDS, open, () => page.evaluate(timeRoundTrip)),
    reach: { atMost: 100 },
  });

  yield await compare('a request from the list, key to paint', async (round) => {
    const place = titles.length - 1 - round;

    await setTimeout(READING_MS);
    await links.nth(place).focus();

    const milliseconds = await press(page, 'Enter', titles[place]);

    await page.goBack();

    return milliseconds;
  });

  await page.getByRole('button', { name: `Review ${titles[0]}`, exact: true }).click();

  yield await compare('the next one in a review', (round) => press(page, 'j', titles[round + 1]));
  yield await compare('the next one after a decision', async (round) => {
    await page.locator('button[value=approve]').focus();

    return press(page, 'Enter', titles[ROUNDS + round + 1]);
  });
}

async function press(page: Page, key: string, title = ''): Promise<number> {
  await setTimeout(READING_MS);
  await page.evaluate(watchForHeading, title);
  await page.keyboard.press(key);

  return page.evaluate(() => window.opened);
}

/** Runs in the page. Measures from the key until the request's heading is painted. */
function watchForHeading(title: string): void {
  let pressedAt = NaN;

  addEventListener('keydown', (event) => (pressedAt = event.timeStamp), {
    once: true,
    capture: true,
  });
  window.opened = new Promise<void>((resolve) => {
    new MutationObserver((_changes, observer) => {
      if ([...document.querySelectorAll('h1, h2')].some((each) => each.textContent === title)) {
        observer.disconnect();
        requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' }));
      }
    }).observe(document, { childList: true, subtree: true });
  }).then(() => performance.now() - pressedAt);
}

async function timeRoundTrip(): Promise<number> {
  const start = performance.now();

  await fetch('/api/health');

  return performance.now() - start;
}
