import { chromium } from '@playwright/test';

import { findBrowser } from '../scripts/steps/findBrowser.cjs';
import { withBuiltServer } from './builtServer.mjs';

/** @typedef {import('@playwright/test').Page} Page */

const FILES = 500;
const ROUNDS = 3;
const TEXT = 'Chairs for the second floor, to be delivered before the move. ';

/**
 * Prints how long a key press takes to show, with a full upload queue and with an empty one.
 *
 * @returns {Promise<void>}
 */
export async function measureTyping() {
  /** @type {Record<'idle' | 'uploading', number[]>} */
  const delays = { idle: [], uploading: [] };

  await withBuiltServer(async ({ url, cookie }) => {
    const browser = await chromium.launch({ executablePath: findBrowser() });

    for (let round = 0; round < ROUNDS; round++) {
      for (const state of /** @type {const} */ (['idle', 'uploading'])) {
        const page = await browser.newPage({ baseURL: url, extraHTTPHeaders: { cookie } });

        delays[state].push(...(await typeInForm(page, state === 'uploading' ? FILES : 0)));
        await page.close();
      }
    }

    await browser.close();
  });

  console.log(`From a key press to the next frame, in ms, while ${FILES} files upload`);
  console.table({ median: compare(delays, 0.5), p95: compare(delays, 0.95) });
}

/**
 * @param {Page} page
 * @param {number} fileCount
 * @returns {Promise<number[]>}
 */
async function typeInForm(page, fileCount) {
  const tray = page.getByRole('region', { name: 'Uploads' });

  await page.goto('/files');
  await page.getByRole('button', { name: 'Add files' }).waitFor();

  if (fileCount > 0) {
    const buffer = Buffer.alloc(96 * 1024);
    const files = Array.from({ length: fileCount }, (_, index) => ({
      name: `${index}.bin`,
      mimeType: '',
      buffer,
    }));

    await page.locator('input[type=file]').setInputFiles(files);
    await tray.getByRole('button', { name: 'Pause all' }).click();
  }

  await page.getByRole('link', { name: 'Home' }).click();
  await page.getByRole('link', { name: 'New request' }).click();
  await page.getByLabel('Description').waitFor();

  if (fileCount > 0) {
    await tray.getByRole('button', { name: 'Resume all' }).click();
  }

  const delays = await page.evaluateHandle(recordDelays);
  await page.getByLabel('Description').pressSequentially(TEXT, { delay: 30 });

  if (fileCount > 0 && !(await tray.isVisible())) {
    throw new Error('The uploads ended before the typing did, so this would measure nothing.');
  }

  return delays.jsonValue();
}

/** @returns {number[]} Runs in the page, and fills as keys are pressed. */
function recordDelays() {
  /** @type {number[]} */
  const delays = [];

  document.addEventListener('keydown', ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp))),
  );

  return delays;
}

/**
 * @param {Record<'idle' | 'uploading', number[]>} delays
 * @param {number} quantile
 * @returns {Record<string, number>}
 */
function compare(delays, quantile) {
  const [idle = NaN, uploading = NaN] = [delays.idle, delays.uploading].map(
    (values) => values.toSorted((a, b) => a - b)[Math.floor(quantile * values.length)],
  );

  return {
    idle: Math.round(idle),
    uploading: Math.round(uploading),
    ratio: Number((uploading / idle).toFixed(2)),
  };
}
