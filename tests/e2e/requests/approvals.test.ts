import { readFile } from 'node:fs/promises';

import type { Page } from '@playwright/test';

import type { ServerProcess } from '@tests/support/server/ServerProcess';

import { heading, sidebar } from '../support/actions';
import { expect, test } from '../support/test';

async function fileAll(server: ServerProcess, username: string, orders: object[]) {
  const client = await server.signIn(username);
  const requests = [];

  for (const order of orders) {
    requests.push((await client.fileRequest(order)).body);
  }

  return requests;
}

const titles = (page: Page) => page.getByRole('table').getByRole('link');
const steps = (page: Page) => page.getByRole('list', { name: 'Steps' });

test('a large order is returned, edited, and then signed by two people', async ({
  page,
  server,
  openAs,
  openSecondBrowserAs,
}) => {
  const [{ id }] = await fileAll(server, 'requester', [{ title: 'Laptops', amount: '2400' }]);
  await openAs('approver', `/requests/${id}`);
  const author = await openSecondBrowserAs('requester', '/');

  await page.getByRole('button', { name: 'Return for changes' }).click();
  await expect(page.getByLabel('Comment')).toHaveAccessibleDescription('Fill this in.');
  await page.getByLabel('Comment').fill('Is one enough?');
  await page.reload();
  await page.getByRole('button', { name: 'Return for changes' }).click();

  await author.getByRole('table', { name: 'Returned to you' }).getByRole('link').click();
  await expect(author.getByText('Is one enough?')).toBeVisible();
  await author.getByRole('link', { name: 'Edit and resubmit' }).click();
  await author.getByLabel('Amount').fill('1200');
  await author.getByLabel('Amount').press('Enter');

  await expect(page.getByRole('deletion')).toHaveText(/\$2,400.00/);
  await expect(page.getByRole('insertion')).toHaveText(/\$1,200.00/);

  // The request changed while it was open, so a click meant for the old version is rejected.
  await page.getByRole('button', { name: 'Approve' }).click();
  await expect(page.getByRole('alert')).toContainText('has changed');
  await page.getByRole('button', { name: 'I have read it' }).click();
  await page.getByRole('button', { name: 'Approve' }).click();
  await expect(steps(author)).toContainText('Approved by Priya Raman');
  await expect(steps(author)).toContainText('Waiting for Ada Okafor');
  await expect(page.getByRole('button', { name: 'Approve' })).toBeHidden();

  const admin = await server.signIn('admin');
  const { version } = (await admin.get(`/api/requests/${id}`)).body;
  await admin.post(`/api/requests/${id}/decisions`, { decision: 'approve', version });
  await expect(steps(author)).toContainText('Approved by Ada Okafor');
});

test('requests are read and decided from the list by keyboard alone', async ({
  page,
  server,
  openAs,
}) => {
  await fileAll(server, 'requester', [{ title: 'Third' }, { title: 'Second' }, { title: 'First' }]);
  await openAs('approver', '/approvals/pending');
  await expect(sidebar(page).getByRole('link', { name: 'Pending 3' })).toBeVisible();

  const pane = page.getByRole('dialog', { name: 'Review' });

  async function press(onRequest: string, ...keys: string[]) {
    await expect(pane.getByRole('heading', { name: onRequest })).toBeFocused();

    for (const key of keys) {
      await page.keyboard.press(key);
    }
  }

  await page.getByRole('button', { name: 'Review one by one' }).press('Enter');

  // The second half of a double click decides nothing: 'First' still waits at the end.
  await page
    .getByRole('button', { name: 'Approve', exact: true })
    .dispatchEvent('click', { detail: 2 });
  await press('First', 'j');
  await press('Second', 'a', 'Enter');
  await press('Third', 'Enter', 'c', 'j', 'a', 'r', 'Tab', 'r', 'Enter');
  await press('First', 'a', 'Enter');

  await expect(page.getByText('Nothing is waiting for you')).toBeVisible();
  await expect(sidebar(page).getByRole('link', { name: 'Pending', exact: true })).toBeVisible();

  await page.goto('/approvals/processed?status=rejected');
  await titles(page).filter({ hasText: 'Third' }).click();
  await expect(page.getByText('jar', { exact: true })).toBeVisible();
});

test('filters and sort live in the URL, and the export follows them', async ({
  page,
  server,
  openAs,
}) => {
  await fileAll(server, 'requester', [
    { title: 'Cheap', amount: '5' },
    { title: '=1+1', amount: '1500' },
    { title: 'Müller 報告', amount: '1300' },
  ]);
  await fileAll(server, 'colleague', [{ title: 'Not theirs', amount: '1400' }]);
  await openAs('approver', '/approvals/pending');

  await page.getByLabel('Sort').selectOption('Largest first');
  await page.getByRole('button', { name: 'More filters' }).click();
  await page.getByRole('combobox', { name: 'Requested by' }).fill('MULLER');
  await page.getByRole('option', { name: 'Jonas Müller' }).click();
  await page.getByLabel('At least').fill('1.200,50');
  await page.getByLabel('Filed from', { exact: true }).fill('1 March 2020');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page).toHaveURL(/from=2020-03-01&minAmount=1200\.5$/);
  await page.reload();
  await expect(titles(page)).toHaveText(['=1+1', 'Müller 報告']);

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export CSV' }).click();
  const lines = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n');
  expect(lines).toEqual([
    expect.any(String),
    expect.stringContaining('=1+1'),
    expect.stringContaining('Müller 報告'),
  ]);
});

test.describe('in a Chinese browser', () => {
  test.use({ locale: 'zh-CN' });

  test('the console is in Chinese, and the chosen language and theme are saved', async ({
    page,
    openAs,
  }) => {
    await page.goto('/login');
    await expect(heading(page, '登录 Countersign')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'zh-Hans');

    await openAs('requester', '/requests/new');
    await page.getByLabel('标题').fill('书桌');
    await expect
      .poll(async () => (await (await page.request.get('/api/session')).json()).user.language)
      .toBe('zh');

    await page.getByRole('button', { name: '账户菜单' }).click();
    await page.getByRole('menuitemradio', { name: '深色主题' }).click();
    const saved = page.waitForResponse('/api/account');
    await page.getByRole('menuitem', { name: 'English' }).click();
    await saved;
    await page.reload();

    await expect(page.getByLabel('Title')).toHaveValue('书桌');
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  });
});
