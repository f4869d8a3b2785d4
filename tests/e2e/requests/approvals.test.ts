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

test('the author comments and withdraws', async ({ page, server, openAs }) => {
  const [{ id }] = await fileAll(server, 'requester', [{}]);
  await openAs('requester', `/requests/${id}`);

  await page.getByLabel('Comment').fill('<i>Any</i> news?');
  await page.getByRole('button', { name: 'Add comment' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'commented' })).toContainText(
    '<i>Any</i> news?',
  );
  await expect(page.getByLabel('Comment')).toHaveValue('');

  await page.getByRole('button', { name: 'Withdraw' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Withdraw' }).click();
  await expect(page.getByText('Jonas Müller withdrew this')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Edit' })).toBeHidden();
});

test('a request that nobody can decide is flagged, and an admin reassigns it', async ({
  page,
  server,
  openAs,
}) => {
  const [{ id }] = await fileAll(server, 'requester', [{ title: 'Van', amount: '30000' }]);

  // The only admin signs the first step, and so may not sign the second.
  await openAs('admin', `/requests/${id}`);
  await page.getByRole('button', { name: 'Approve' }).click();
  await expect(page.getByText('Needs an approver')).toBeVisible();

  await page.getByRole('button', { name: 'Reassign' }).click();
  await page.getByRole('combobox', { name: 'New approver' }).fill('pri');
  await page.getByRole('option', { name: 'Priya Raman' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Reassign' }).click();

  await expect(steps(page)).toContainText('Waiting for Priya Raman');
  await expect(page.getByText('Needs an approver')).toBeHidden();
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

test('a bulk decision reports the result of each row', async ({ page, server, openAs }) => {
  const [, , edited] = await fileAll(server, 'requester', [
    { title: 'Small' },
    { title: 'Large', amount: '5000' },
    { title: 'Edited' },
  ]);
  await openAs('approver', '/approvals/pending');
  await page.getByLabel('Select all on this page').check();

  await (
    await server.signIn('requester')
  ).send(`/api/requests/${edited.id}`, {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ title: 'Edited', amount: '999', version: edited.version }),
  });
  await expect(page.getByText('$999.00')).toBeVisible();

  await page.getByRole('button', { name: 'Approve selected' }).click();
  await page.getByRole('button', { name: 'Approve 3' }).click();

  const report = page.getByRole('dialog', { name: '2 of 3 approved' });
  await expect(report.getByRole('listitem')).toHaveText([
    /Edited.*has changed/,
    /Large.*next step/,
    /SmallApproved$/,
  ]);
  await report.getByRole('button', { name: 'Done' }).click();
  await expect(titles(page)).toHaveText(['Edited']);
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

test('the home page charts one currency at a time', async ({ page, server, openAs }) => {
  const approver = await server.signIn('approver');
  const orders = [{ amount: '10.10' }, { amount: '20.20' }, { amount: '500', currency: 'JPY' }];

  for (const { id, version } of await fileAll(server, 'requester', orders)) {
    const { body } = await approver.post(`/api/requests/${id}/decisions`, {
      decision: 'approve',
      version,
    });
    await (
      await server.signIn('admin')
    ).post(`/api/requests/${id}/decisions`, { decision: 'approve', version: body.version });
  }

  await openAs('requester', '/');
  const thisMonth = page.getByRole('list', { name: 'Spend by month' }).getByRole('listitem').last();
  await expect(thisMonth).toContainText('$30.30');
  await page.getByLabel('Currency').selectOption('JPY');
  await expect(thisMonth).toContainText('¥500');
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
