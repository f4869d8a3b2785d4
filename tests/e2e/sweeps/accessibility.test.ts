import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

import { demoTest as test, expect } from '@tests/e2e/support/test';

import {
  attach,
  blockLiveUpdates,
  holdResponses,
  signInModal,
  submitOrder,
} from '../support/actions';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

// Read from the features' declarations, so that a new page is checked without being named here.
const featuresFolder = path.join(__dirname, '../../../src/client/features');
const routeTable = readdirSync(featuresFolder)
  .map((feature) => readFileSync(path.join(featuresFolder, feature, 'feature.ts'), 'utf8'))
  .join('');
const pages = [...routeTable.matchAll(/path: '([^']+)',([^{}]*?)page:/g)].map(
  ([, pattern, entry]) => ({
    pattern,
    isPrivate: !entry.includes('access:'),
  }),
);

// The blur and the animations are irrelevant to axe, and slow it down.
test.use({ contextOptions: { reducedMotion: 'reduce' } });
test.slow();

/** Checks light on a desktop and dark on a phone. Saves screenshots to SCREENSHOTS, if set. */
async function check(page: Page, name: string) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);

  for (const [colorScheme, width] of [
    ['dark', 375],
    ['light', 1280],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);

    const { violations } = await new AxeBuilder({ page })
      .withTags(WCAG_22_AA)
      .setLegacyMode()
      .analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`),
    );

    expect.soft(found, `${name}, ${colorScheme}`).toEqual([]);
    expect
      .soft(
        await page.evaluate(() => document.documentElement.scrollWidth),
        `${name} at ${width} px`,
      )
      .toBeLessThanOrEqual(width);

    if (process.env.SCREENSHOTS) {
      await page.screenshot({
        path: path.join(process.env.SCREENSHOTS, `${colorScheme}-${name.replace(/\W+/g, '-')}.png`),
      });
    }
  }
}

async function visit(page: Page, url: string) {
  await page.goto(url);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await check(page, url);
}

test('every signed-out page meets WCAG 2.2 AA', async ({ page }) => {
  const patterns = pages.filter(({ isPrivate }) => !isPrivate).map(({ pattern }) => pattern);
  expect(patterns).toContain('/login');

  for (const pattern of patterns) {
    await visit(page, pattern.replace(/:\w+/, 'unknown'));
  }
});

test('every private page meets WCAG 2.2 AA', async ({ page, server, openAs }) => {
  const patterns = pages.filter(({ isPrivate }) => isPrivate).map(({ pattern }) => pattern);
  expect(patterns).toContain('/approvals/processed');

  const admin = await server.signIn('admin');
  const { body: request } = await admin.fileRequest();
  // Nothing is cancelled here, so nothing is sent.
  const { body: webhook } = await admin.post('/api/webhooks', {
    url: 'https://hooks.example.invalid',
    events: ['request.cancelled'],
  });
  const fill = (pattern: string) =>
    pattern
      .replace('/requests/:id', `/requests/${request.id}`)
      .replace('/webhooks/:id', `/webhooks/${webhook.id}`)
      .replace(':key', 'purchase-order');

  await openAs('admin', '/');

  for (const url of [...patterns.map(fill), '/nowhere']) {
    expect(url).not.toContain(':');
    await visit(page, url);
  }
});

test('dialogs, errors and the tray meet WCAG 2.2 AA', async ({ page, server, openAs }) => {
  await blockLiveUpdates(page);
  await openAs('approver', '/approvals/pending');
  await page.getByRole('button', { name: 'Review one by one' }).click();
  await expect(page.getByRole('button', { name: 'Reject' })).toBeVisible();
  await check(page, 'review');
  await page.keyboard.press('Escape');

  await page.getByLabel('Select all on this page').check();
  await page.getByRole('button', { name: 'Approve selected' }).click();
  await check(page, 'bulk');

  await page.goto('/requests/new');
  await page.getByLabel('Description').fill('A sample description');
  await page.reload();
  await expect(page.getByText('Your draft has been restored')).toBeVisible();
  await check(page, 'restored draft');
  await visit(page, '/drafts');

  await page.goto('/account');
  await page.getByRole('button', { name: 'Change name' }).click();
  await page.getByRole('textbox').fill('My choice');
  await page.request.patch('/api/account', { data: { name: 'Saved elsewhere' } });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('button', { name: 'Keep mine' })).toBeVisible();
  await check(page, 'conflict');

  await page.goto('/requests/new');
  await submitOrder(page);
  await holdResponses(page, /\/api\/uploads/);
  await attach(page, 'quote.pdf', 'quote');
  await page.getByRole('region', { name: 'Uploads' }).getByRole('button').click();
  await check(page, 'errors and tray');

  await server.expireSessions();
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(signInModal(page)).toBeVisible();
  await check(page, 'sign-in modal');
});
