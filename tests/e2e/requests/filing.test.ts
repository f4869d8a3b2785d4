import { attach, fillOrder, heading, holdResponses, submitOrder } from '../support/actions';
import { expect, test } from '../support/test';

const UPLOADS = /\/api\/upload/;

test.beforeEach(({ openAs }) => openAs('requester', '/requests/new'));

test('a form survives a server crash', async ({ page, server }) => {
  await fillOrder(page, 'Desk');
  await server.kill();
  await submitOrder(page);
  await expect(page.getByRole('alert')).toContainText('cannot be reached');

  await server.start();
  await submitOrder(page);
  await expect(heading(page, 'Desk')).toBeVisible();
});

test(
  'a draft and its attachment come back in a new tab, and are gone once filed',
  { tag: '@smoke' },
  async ({ page, context }) => {
    await fillOrder(page, 'Desk', '99', 'Oak');
    await attach(page, 'quote.txt', 'quote');
    await expect(page.getByRole('link', { name: 'quote.txt' })).toBeVisible();
    await page.close();

    const tab = await context.newPage();
    await tab.goto('/requests/new');
    await expect(tab.getByLabel('Description')).toHaveValue('Oak');
    await submitOrder(tab);
    await expect(heading(tab, 'Desk')).toBeVisible();
    await expect(tab.getByRole('link', { name: 'quote.txt' })).toBeVisible();

    await tab.goto('/requests/new');
    await expect(tab.getByLabel('Title')).toHaveValue('');
  },
);

test('two tabs with the same form each keep their own draft', async ({ page, context }) => {
  await fillOrder(page, 'First');
  const tab = await context.newPage();
  await tab.goto('/requests/new');
  await fillOrder(tab, 'Second');

  await page.reload();
  await tab.reload();
  await expect(page.getByLabel('Title')).toHaveValue('First');
  await expect(tab.getByLabel('Title')).toHaveValue('Second');

  await Promise.all([page.close(), tab.close()]);
  const reopened = await context.newPage();
  await reopened.goto('/requests/new');
  const shown = await reopened.getByLabel('Title').inputValue();
  await reopened.getByRole('button', { name: 'Open your other draft' }).click();
  expect([shown, await reopened.getByLabel('Title').inputValue()].sort()).toEqual([
    'First',
    'Second',
  ]);
});

test('a draft that a second tab files is gone from the first', async ({ page, context }) => {
  await fillOrder(page, 'Desk');
  const tab = await context.newPage();
  await tab.goto('/requests/new');
  await submitOrder(tab);
  await expect(heading(tab, 'Desk')).toBeVisible();

  await expect(page.getByLabel('Title')).toHaveValue('');
});

test('the wait for attachments is announced, and cancelling it keeps the focus', async ({
  page,
}) => {
  const status = await page.locator('form > * > :last-child > [role=status]').elementHandle();
  await holdResponses(page, UPLOADS);
  await fillOrder(page, 'Desk');
  await attach(page, 'quote.txt', 'quote');
  await submitOrder(page);
  await expect.poll(() => status?.textContent()).toContain('as soon as the attachments are in');

  await page.getByRole('button', { name: 'Keep editing' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Submit request' })).toBeFocused();
  await expect(page.getByLabel('Title')).toBeEditable();
});
