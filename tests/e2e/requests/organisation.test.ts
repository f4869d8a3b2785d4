import type { Page } from '@playwright/test';

import { demoTest, expect, test } from '../support/test';

async function choose(page: Page, label: string, name: string) {
  await page.getByRole('combobox', { name: label }).fill(name);
  await page.getByRole('option', { name: new RegExp(name) }).click();
}

test('an admin names a manager and tries a policy, and the manager, a requester, decides', async ({
  page,
  server,
  openAs,
  openSecondBrowserAs,
}) => {
  await (await server.signIn('colleague')).fileRequest({ title: 'Earlier order' });
  await openAs('admin', '/admin/users');
  await page.getByRole('button', { name: 'Actions for Jonas Müller' }).click();
  await expect(page.locator('th', { hasText: 'Manager' })).toBeHidden();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await choose(page, 'Manager', 'Mei');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('row', { name: 'Jonas Müller' })).toContainText('Mei Chen');

  const step = page.getByRole('group', { name: 'Step 1' });

  await page.goto('/admin/request-types/purchase-order/edit');
  await step.getByRole('checkbox', { name: 'Approver' }).uncheck();
  await step.getByRole('checkbox', { name: 'Admin' }).uncheck();
  await step.getByLabel(/^Use managers/).check();
  await step.getByRole('combobox', { name: 'Manager', exact: true }).selectOption('1');
  await step.getByLabel('Only when').selectOption('Amount');
  await step.getByLabel('Comparison').selectOption('is more than');
  await step.getByLabel('Value').fill('5');
  await step.getByLabel('Deadline in working days').fill('2');
  await expect(step).toContainText(
    'Signed by the requester’s manager. It applies when Amount is more than 5. It is due in 2 working days.',
  );
  await page.getByRole('button', { name: 'Try on recent requests' }).click();
  await page.getByText('1 would be stuck').click();
  await expect(page.getByRole('link', { name: '#1 Earlier order' })).toBeVisible();
  await page.getByRole('button', { name: 'Save type' }).click();
  await expect(page).toHaveURL('/admin/request-types');

  const author = await openSecondBrowserAs('requester', '/requests/new');

  await author.getByLabel('Title').fill('Chair');
  await author.getByLabel('Amount').fill('80');
  await expect(author.getByText('To be signed by Mei Chen.')).toBeVisible();
  await author.getByRole('button', { name: /^Submit/ }).click();
  await expect(author.getByText('Waiting for Mei Chen')).toBeVisible();

  const manager = await openSecondBrowserAs('colleague', '/notifications');

  await expect(manager.getByRole('link', { name: /^Pending/ })).toContainText('1');
  await manager.getByRole('link', { name: 'Chair' }).click();
  await manager.getByRole('button', { name: 'Approve', exact: true }).click();
  await expect(author.getByText('Approved by Mei Chen')).toBeVisible();

  await author.getByRole('button', { name: 'Make a copy' }).click();
  await expect(author.getByLabel('Title')).toHaveValue('Chair');
  await expect(author.getByText('This looks like a request that was filed already.')).toBeVisible();
});

demoTest(
  'in the demo, the approver signs leave for an absent manager',
  async ({ page, openAs }) => {
    await openAs('approver', '/approvals/pending');
    await page.getByRole('link', { name: 'Sample holiday of 15 days' }).click();
    await expect(page.getByText('You are deciding this for Ingrid Sørensen')).toBeVisible();
    await page.getByRole('button', { name: 'Approve', exact: true }).click();
    await expect(page.getByText('Approved by Priya Raman for Ingrid Sørensen')).toBeVisible();
    await expect(page.getByText(/^Waiting for 2 of /)).toBeVisible();
  },
);
