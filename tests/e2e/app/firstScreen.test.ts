import type { Page } from '@playwright/test';

import type { ServerProcess } from '@tests/support/server/ServerProcess';

import { heading, holdResponses } from '../support/actions';
import { expect, test } from '../support/test';

const MARKUP = '</template><b style="color:red">$& &amp;</b> <style x>y</style>';
const APP_SCRIPTS = /assets\/(?!firstScreen).*\.js$/;

// At any hour, the date in one of these two zones differs from the server's.
const READERS = [
  { locale: 'en-DE', timezoneId: 'Pacific/Kiritimati', colorScheme: 'light', column: 'Title' },
  { locale: 'zh-CN', timezoneId: 'Etc/GMT+12', colorScheme: 'dark', column: '标题' },
] as const;

test.use({ showsFirstScreen: true });

async function fileRequests(server: ServerProcess) {
  const requester = await server.signIn('requester');

  for (const title of ['Chair', 'כיסא 2', 'A long title that wraps. '.repeat(6), MARKUP]) {
    await requester.fileRequest({ title, amount: '1234.50' });
  }
}

/** Returns once the first screen's script has run. The others wait for `release`. */
async function openHeldBack(
  page: Page,
  server: ServerProcess,
  username: string,
  path: string,
  held = APP_SCRIPTS,
) {
  const { cookieHeader } = await server.signIn(username);
  const scripts = await holdResponses(page, held);

  await page.context().addCookies(
    [...cookieHeader.matchAll(/([^=; ]+)=([^;]*)/g)].map(([, name = '', value = '']) => ({
      name,
      value,
      url: server.url,
    })),
  );
  await page.goto(path, { waitUntil: 'commit' });
  await page.waitForFunction(
    () => document.readyState !== 'loading' && !document.getElementById('first-screen'),
  );

  return scripts;
}

/** Runs in the page. The text, box and colours of all that is visible in the table. */
function describeTable() {
  return [...document.querySelectorAll('h1, table, table :not(input)')].map((element) => {
    const { color, backgroundColor, font } = getComputedStyle(element);
    const { x, y, width, height } = element.getBoundingClientRect();

    return [
      element.tagName,
      element.textContent,
      x,
      y,
      width,
      height,
      color,
      backgroundColor,
      font,
    ].join(' | ');
  });
}

/** Returns a handle to every look that the table has had, sampled in each frame from now on. */
function recordTable(page: Page) {
  return page.evaluateHandle<Set<string>>(`(() => {
    const looks = new Set();

    (function sample() {
      looks.add(JSON.stringify((${describeTable.toString()})()));
      requestAnimationFrame(sample);
    })();

    return looks;
  })()`);
}

async function waitForReact(page: Page) {
  await expect(page.getByRole('searchbox')).toBeEnabled();
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

for (const { column, ...reader } of READERS) {
  test.describe(reader.locale, () => {
    test.use(reader);

    for (const [username, path, width] of [
      ['requester', '/requests', 1280],
      ['approver', '/approvals/pending', 900],
    ] as const) {
      test(`${path} shows its rows before React, which then changes nothing`, async ({
        page,
        server,
      }) => {
        await fileRequests(server);
        await page.setViewportSize({ width, height: 800 });

        const scripts = await openHeldBack(page, server, username, path);

        await expect(page.locator('tbody a').first()).toHaveText(MARKUP);
        await expect(page.getByRole('searchbox')).toBeDisabled();
        await expect(page.locator('thead')).toContainText(column);

        const before = await page.evaluate(describeTable);
        const looks = await recordTable(page);

        const refreshed = page.waitForResponse(/api\/requests\?/);

        scripts.release();
        await refreshed;
        await waitForReact(page);

        expect(await page.evaluate(describeTable)).toEqual(before);
        expect(await looks.evaluate((all) => all.size)).toBe(1);
      });
    }

    test('at 375 px nothing shows before React', async ({ page, server }) => {
      await fileRequests(server);
      await page.setViewportSize({ width: 375, height: 700 });

      const scripts = await openHeldBack(page, server, 'requester', '/requests');

      await expect(page.locator('#root > *')).toHaveCount(0);
      scripts.release();
      await expect(page.locator('tbody a').first()).toHaveText(MARKUP);
    });
  });
}

test('an early row has the theme chosen on this device, and its link works', async ({
  page,
  server,
}) => {
  await fileRequests(server);
  await page.addInitScript(() => localStorage.setItem('countersign:theme', 'dark'));

  const scripts = await openHeldBack(page, server, 'requester', '/requests');

  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(24, 25, 31)');
  await page.getByRole('link', { name: 'Chair' }).click();
  await expect.poll(() => page.url()).toMatch(/requests\/.+/);
  scripts.release();
  await expect(heading(page, 'Chair')).toBeVisible();
});

test('the rows stay while only the page’s own chunks are slow', async ({ page, server }) => {
  await fileRequests(server);
  await page.clock.install();

  const chunks = await openHeldBack(page, server, 'requester', '/requests', /assets\/\d+\./);

  await page.waitForFunction(() => 'countersign' in window);
  await page.clock.runFor(5000);
  await expect(page.locator('tbody tr')).toHaveCount(4);
  chunks.release();
  await waitForReact(page);
});

for (const [key, value] of [
  ['countersign:unfinished-sign-out', 'true'],
  ['countersign:language', '"zh"'],
] as const) {
  test(`nothing shows early on a device with ${key}`, async ({ page, server }) => {
    await fileRequests(server);
    await page.addInitScript((entry) => localStorage.setItem(entry.key, entry.value), {
      key,
      value,
    });
    await openHeldBack(page, server, 'requester', '/requests');

    await expect(page.locator('#root > *')).toHaveCount(0);
  });
}
