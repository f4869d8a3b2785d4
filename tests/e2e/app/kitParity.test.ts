import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

import type { Page } from '@playwright/test';

import { blockLiveUpdates, heading, sidebar, signIn } from '../support/actions';
import { ACTORS, steps, toStory } from '../support/mainFlows';
import { expect, test } from '../support/test';

test.use({ settings: { REDUX_DEVTOOLS: 'true' } });

/** Runs in the page in place of the extension. */
function recordActions() {
  window['recorded'] = [];
  window['__REDUX_DEVTOOLS_EXTENSION__'] = () => (createStore) => (reducer, initialState) =>
    createStore((state, action) => {
      window['recorded'].push(action);

      return reducer(state, action);
    }, initialState);
}

test('the kit dispatches what the pages dispatch in the main flows', async ({
  browser,
  server,
  baseURL,
}) => {
  test.slow();

  const script = path.join(__dirname, '../support/playInKit.ts');
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', script]);
  const { stories, offered } = JSON.parse(stdout);
  const pages: Record<string, Page> = {};

  for (const actor of ACTORS) {
    const page = await browser.newPage({ baseURL });

    await page.addInitScript(recordActions);
    await blockLiveUpdates(page);
    await page.goto('/');
    await signIn(page, actor);
    await expect(heading(page, 'Home')).toBeVisible();
    pages[actor] = page;
  }

  for (const { name, actor, last, inBrowser } of steps) {
    await test.step(name, async () => {
      const page = pages[actor];

      await page.evaluate('recorded.length = 0');
      await inBrowser(page, server);

      expect(stories[name]).toContainEqual(expect.stringContaining(last));
      await expect
        .poll(async () => toStory(await page.evaluate('JSON.parse(JSON.stringify(recorded))')))
        .toEqual(stories[name]);
    });
  }

  const links = await sidebar(pages.admin).getByRole('link').all();

  expect(await Promise.all(links.map((link) => link.getAttribute('href')))).toEqual(offered);
  await Promise.all(Object.values(pages).map((page) => page.close()));
});
