import type { Locator, Page } from '@playwright/test';

import { TEST_PASSWORD } from '@tests/support/server/addUser';

/** With a query, the HTML does not embed a list's first rows, so the page has to fetch them. */
export const LIST_WITHOUT_DATA = '/requests?sort=newest';

export async function signIn(form: Page | Locator, identifier: string, password = TEST_PASSWORD) {
  await form.getByLabel('Email or username').fill(identifier);
  await form.getByLabel('Password').fill(password);
  await form.getByRole('button', { name: 'Sign in', exact: true }).click();
}

export async function signOut(page: Page) {
  await page.getByRole('button', { name: 'Account menu' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
}

export async function fillOrder(page: Page, title: string, amount = '420', description = '') {
  await page.getByLabel('Title').fill(title);
  await page.getByLabel('Amount').fill(amount);
  await page.getByLabel('Description').fill(description);
}

export async function submitOrder(page: Page) {
  await page.getByRole('button', { name: 'Submit request' }).click();
}

export async function attach(page: Page, name: string, content: string | Buffer) {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };

  await page.locator('input[type=file]').first().setInputFiles(file);
}

export function heading(page: Page, name: string) {
  return page.getByRole('heading', { level: 1, name });
}

export function sidebar(page: Page) {
  return page.getByRole('navigation', { name: 'Main' });
}

export function signInModal(page: Page) {
  return page.getByRole('dialog', { name: 'Your session has ended' });
}

export function spinner(page: Page) {
  return page.getByRole('progressbar', { name: 'Loading' });
}

/** Holds back the server's responses to matching calls until `release` is called. */
export async function holdResponses(page: Page, url: Parameters<Page['route']>[0]) {
  let release = () => {};
  let onHeld = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const held = new Promise<void>((resolve) => (onHeld = resolve));

  await page.route(url, async (route) => {
    // The page may close, or abort the call, while it is held.
    const response = await route.fetch().catch(() => undefined);
    onHeld();
    await released;
    await route.fulfill({ response }).catch(() => undefined);
  });

  return { held, release };
}

/** For tests that a live update would race with, such as by hitting an expired session first. */
export async function blockLiveUpdates(page: Page) {
  await page.context().route('**/api/events', (route) => route.abort());
  // The form asks who will sign whenever typing pauses. That call is left pending.
  await page.context().route('**/api/forecasts', () => undefined);
}
