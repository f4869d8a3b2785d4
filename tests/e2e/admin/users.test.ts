import type { Page } from '@playwright/test';

import { heading, sidebar, signInModal } from '../support/actions';
import { expect, test } from '../support/test';

test.use({ checksSecrets: true });

async function choose(page: Page, name: string, action: string) {
  await page.getByRole('button', { name: `Actions for ${name}` }).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('assigning a role, editing it and deactivating the user each update an open tab', async ({
  page,
  openAs,
  openSecondBrowserAs,
}) => {
  const dialog = page.getByRole('dialog');
  const theirs = await openSecondBrowserAs('approver', '/admin/audit');

  await expect(heading(theirs, 'Not allowed')).toBeVisible();

  await openAs('admin', '/admin/roles');
  await page.getByRole('button', { name: 'New role' }).click();
  await dialog.getByLabel('Name').fill('Auditor');
  await dialog.getByLabel('Read the audit log').check();
  await dialog.getByRole('button', { name: 'Save role' }).click();
  await expect(page.getByRole('columnheader', { name: 'Auditor' })).toBeVisible();

  await sidebar(page).getByRole('link', { name: 'Users' }).click();
  await choose(page, 'Priya Raman', 'Edit');
  await dialog.getByLabel('Role').selectOption('Auditor');
  await dialog.getByRole('button', { name: 'Save' }).click();

  await expect(page.getByRole('button', { name: 'Actions for Priya Raman' })).toBeFocused();
  await expect(theirs.getByText('Role: Auditor')).toBeVisible();
  await expect(sidebar(theirs).getByRole('link', { name: 'Pending' })).toBeHidden();

  await sidebar(page).getByRole('link', { name: 'Roles' }).click();
  await page.getByRole('button', { name: 'Edit Auditor' }).click();
  await dialog.getByLabel('Read the audit log').uncheck();
  await dialog.getByRole('button', { name: 'Save role' }).click();

  await expect(heading(theirs, 'Not allowed')).toBeVisible();

  await sidebar(page).getByRole('link', { name: 'Users' }).click();
  await choose(page, 'Priya Raman', 'Deactivate');
  await dialog.getByRole('button', { name: 'Deactivate' }).click();

  await expect(page.getByRole('row', { name: 'Priya Raman' })).toContainText('Deactivated');
  await expect(signInModal(theirs)).toBeVisible();
});

test('with no mail, an admin copies the invitation, and cannot step down until it is accepted', async ({
  page,
  context,
  server,
  openAs,
}) => {
  const dialog = page.getByRole('dialog');

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openAs('admin', '/admin/users');
  await page.getByRole('button', { name: 'Invite a user' }).click();
  await dialog.getByLabel('Name').fill('Sample Newcomer');
  await dialog.getByLabel('Email').fill('new@example.com');
  await dialog.getByLabel('Role').selectOption('Admin');
  await dialog.getByRole('button', { name: 'Invite' }).click();

  await expect(dialog).toContainText('Mail is not set up');
  await dialog.getByRole('button', { name: 'Copy link' }).click();
  await expect(dialog.getByRole('status')).toHaveText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    `${server.url}/accept-invitation#token=`,
  );

  await page.keyboard.press('Escape');
  await expect(page.getByRole('row', { name: 'Sample Newcomer' })).toContainText('Invited');

  await choose(page, 'Ada Okafor', 'Edit');
  await dialog.getByLabel('Role').selectOption('Requester');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog.getByRole('alert')).toContainText('the last admin who can sign in');
});
