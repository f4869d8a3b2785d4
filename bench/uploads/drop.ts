import type { Browser, Page } from '@playwright/test';

import { longestTasks } from '../longestTasks';

/** Drops files from the disk, as a user would, and marks the moment in the page's timeline. */
export async function drop(page: Page, files: string[]): Promise<void> {
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };

  await page.evaluate(() => addEventListener('drop', () => performance.mark('mark')));

  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 640, y: 100, data });
  }
}

/** The baseline: the browser's own longest task, on a page that ignores the dropped files. */
export async function dropOnEmptyPage(browser: Browser, files: string[]): Promise<number> {
  await using page = await browser.newPage();

  await page.setContent(
    '<html ondragover="return false" ondrop="return false" style="height: 100%">',
  );

  return (await longestTasks(browser, page, () => drop(page, files))).ofAll;
}
