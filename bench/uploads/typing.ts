import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import type { Browser } from '@playwright/test';

import { UPLOADS_PATH } from '@contract/files/tus';
import { ServerProcess } from '@tests/support/server/ServerProcess';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { type Comparison, interleave } from '../Comparison';
import { launchBrowser, openColdPage } from '../launchBrowser';
import { type LongestTasks, longestTasks } from '../longestTasks';
import { percentile } from '../statistics';
import { drop, dropOnEmptyPage } from './drop';

const ROUNDS = 3;
const FILE_COUNT = 500;
const FILE_BYTES = 96 * 1024;
const KEY_MS = 50;
const MAX_SENTENCES = 40;
const SENTENCE = 'Chairs for the second floor, to be delivered before the move. ';

interface Outcome extends LongestTasks {
  keyToFrameMs: number;
}

export async function* measureTyping(): AsyncGenerator<Comparison> {
  await using browser = await launchBrowser();
  await using folder = await temporaryFolder();

  const files = Array.from({ length: FILE_COUNT }, (_, index) => join(folder.path, `${index}.bin`));

  await Promise.all(files.map((file) => writeFile(file, randomBytes(FILE_BYTES))));

  const rounds = await interleave<Outcome & { bareDrop?: number }>(
    ROUNDS,
    () => typeInForm(browser, files),
    async () => ({
      ...(await typeInForm(browser, [])),
      bareDrop: await dropOnEmptyPage(browser, files),
    }),
  );

  yield {
    what: `longest task, typing while ${FILE_COUNT} files upload`,
    beside: 'no files',
    unit: 'ms',
    rounds: rounds.map(([busy, idle]) => [busy.afterMark, idle.ofAll]),
    reach: { alwaysAtMost: 50 },
  };

  yield {
    what: 'the same, with the drop itself',
    beside: 'that drop on an empty page',
    unit: 'ms',
    rounds: rounds.map(([busy, { bareDrop = NaN }]) => [busy.ofAll, bareDrop]),
    reach: { alwaysAtMost: 50 },
  };

  yield {
    what: 'p95 from a key to the next frame meanwhile',
    beside: 'no files',
    unit: 'ms',
    rounds: rounds.map(([busy, idle]) => [busy.keyToFrameMs, idle.keyToFrameMs]),
  };
}

async function typeInForm(browser: Browser, files: string[]): Promise<Outcome> {
  await using server = await ServerProcess.start();
  const { cookieHeader } = await server.signIn('requester');
  const page = await openColdPage(browser, server.url, cookieHeader);
  await using context = page.context();
  let uploaded = 0;

  context.on('response', (response) => {
    uploaded += Number(response.url().endsWith(UPLOADS_PATH) && response.ok());
  });

  // The live stream is the last thing that a page opens.
  await Promise.all([page.waitForResponse('/api/events'), page.goto('/requests/new')]);
  await page.getByLabel('Description').focus();

  const delays = await page.evaluateHandle(recordKeyDelays);

  const tasks = await longestTasks(browser, page, async () => {
    await drop(page, files);

    for (let count = 0; count === 0 || uploaded < files.length; count++) {
      if (count === MAX_SENTENCES) {
        throw new Error(`Only ${uploaded} of ${files.length} files were uploaded.`);
      }

      await page.keyboard.type(SENTENCE, { delay: KEY_MS });
    }
  });

  return { ...tasks, keyToFrameMs: percentile(await delays.jsonValue(), 0.95) };
}

/** Runs in the page. The returned array grows as keys are pressed. */
function recordKeyDelays(): number[] {
  const delays: number[] = [];

  document.addEventListener('keydown', ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp))),
  );

  return delays;
}
