import { readFile } from 'node:fs/promises';

import type { Page } from '@playwright/test';

import { attach, fillOrder, heading, submitOrder } from '../support/actions';
import { expect, test } from '../support/test';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

async function shownRequest(page: Page) {
  return (await page.request.get(`/api${new URL(page.url()).pathname}`)).json();
}

test.use({ timezoneId: 'America/Los_Angeles' });

test('amounts and dates are parsed, clarified if ambiguous, and restored for resubmission', async ({
  page,
  openAs,
  openSecondBrowserAs,
}) => {
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Cable', '€1.234,50');
  await expect(page.getByLabel('Amount')).toHaveAccessibleDescription(/“€” is not USD/);
  await page.getByLabel('Amount').fill('999');
  await expect(page.getByText('not needed below $1,000.00')).toBeVisible();
  await page.getByLabel('Amount').fill('€1.234,50');
  await submitOrder(page);
  await expect(page.getByLabel('Amount')).toBeFocused();
  await page.getByLabel('Currency').selectOption('EUR');
  await expect(page.getByLabel('Amount')).toHaveAccessibleDescription('Read as €1,234.50');
  await expect(page.getByText('always needed in EUR')).toBeVisible();

  await page.getByLabel('Needed by').fill('01/03/2026');
  await submitOrder(page);
  await expect(page.getByLabel('Needed by')).toBeFocused();
  await button(page, 'Sunday, March 1, 2026').click();

  await button(page, 'Add a line').click();
  await page.keyboard.type('Copper');
  await page.getByLabel('Quantity').fill('1.234');
  await button(page, '1.234').click();
  await page.getByLabel('Unit price').fill('10,00');
  await expect(page.getByLabel('Amount')).toHaveValue('12.34');
  await attach(page, 'quote.txt', 'quote');
  await submitOrder(page);
  await expect(heading(page, 'Cable')).toBeVisible();

  const filed = await shownRequest(page);
  const lineItems = [{ item: 'Copper', quantity: '1.234', unitPrice: '10.00' }];
  expect(filed).toMatchObject({ amount: '12.34', fields: { neededBy: '2026-03-01', lineItems } });

  const approver = await openSecondBrowserAs('approver', '/');
  const data = { decision: 'return', version: filed.version, comment: 'Which supplier?' };
  await expect(
    await approver.request.post(`/api/requests/${filed.id}/decisions`, { data }),
  ).toBeOK();

  await page.goto(`/requests/${filed.id}/edit`);
  await expect(page.getByText('Which supplier?')).toBeVisible();
  await page.getByLabel('Supplier').fill('Wire works');
  await page.reload();
  await button(page, 'Resubmit request').click();
  await expect(heading(page, 'Cable')).toBeVisible();

  expect(await shownRequest(page)).toMatchObject({
    status: 'pending',
    fields: { supplier: 'Wire works', neededBy: '2026-03-01', lineItems },
    files: [{ name: 'quote.txt' }],
  });
});

test('an admin builds a type with the preview, exports it, and changes it while a form is open', async ({
  page,
  openAs,
  openSecondBrowserAs,
}) => {
  await openAs('admin', '/admin/request-types/new');
  await page.getByLabel('Name', { exact: true }).fill('Travel claim');
  await button(page, 'Add a field').click();
  await page.keyboard.type('Destination');
  await button(page, 'Add a field').click();
  await page.keyboard.type('Leaves on');
  await group(page, 'Field 2').getByLabel('Kind').selectOption('Date');
  await button(page, 'Move Field 2 up').press('Enter');
  await expect(button(page, 'Move Field 1 up')).toBeFocused();

  await group(page, 'Preview').getByLabel('Leaves on').fill('2026年3月1日');
  await expect(page.getByText('Read as Sunday, March 1, 2026')).toBeVisible();

  await button(page, 'Add a step').click();
  await page.keyboard.type('Finance');
  await group(page, 'Step 2').getByLabel('Only from').fill('2 500,00');
  await page.reload();
  await button(page, 'Save type').click();
  await expect(group(page, 'Step 2').getByRole('group', { name: 'Roles' })).toBeFocused();

  await group(page, 'Step 2').getByLabel('Named people').click();
  await page.getByRole('listbox').getByRole('option').first().click();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export JSON' }).click();
  const exported = JSON.parse(await readFile(await (await download).path(), 'utf8'));
  await button(page, 'Save type').click();
  await expect(page.getByRole('link', { name: 'Travel claim' })).toBeVisible();

  const saved = await (await page.request.get('/api/request-types/travel-claim')).json();
  expect(saved.definition).toEqual(exported);
  expect(exported).toMatchObject({
    fields: [{ name: 'leavesOn', kind: 'date' }, { name: 'destination' }],
    steps: [{}, { userIds: [expect.any(String)], threshold: { amount: '2500.00' } }],
  });

  const requester = await openSecondBrowserAs('requester', '/requests/new');
  await requester.getByRole('link', { name: 'Travel claim' }).click();
  await requester.getByLabel('Destination').fill('Lyon');
  await fillOrder(requester, 'Fair');
  // Block refetches, or the form would show the change before the submit.
  await requester.route('/api/request-types', (route) => route.abort());

  await attach(page, 'type.json', '{"key": ');
  await expect(page.getByRole('alert')).toContainText('not valid JSON');
  await page.keyboard.press('Escape');
  exported.fields.push({ name: 'purpose', kind: 'text', label: 'Purpose' });
  await attach(page, 'type.json', Buffer.from(`\uFEFF${JSON.stringify(exported)}`, 'utf16le'));
  await button(page, 'Save type').click();
  await expect(heading(page, 'Request types')).toBeVisible();

  await submitOrder(requester);
  await expect(requester.getByRole('alert')).toContainText('changed');
  await requester.unrouteAll();
  await requester.getByLabel('Purpose').fill('Sales');
  await submitOrder(requester);
  await expect(heading(requester, 'Fair')).toBeVisible();
  expect((await shownRequest(requester)).fields).toEqual({ destination: 'Lyon', purpose: 'Sales' });
});
