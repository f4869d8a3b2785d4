import type { Locator, Page } from '@playwright/test';

import { actOn } from '@tests/support/server/approvalFixture';

import { expect, test } from '../support/test';

const MAX_TABS = 80;

/** Reaches a control with the Tab key alone. */
async function tabTo(control: Locator) {
  await expect(control).toBeVisible();

  for (let count = 0; count < MAX_TABS; count++) {
    if (await control.evaluate((element) => element === document.activeElement)) {
      return;
    }

    await control.page().keyboard.press('Tab');
  }

  await expect(control).toBeFocused();
}

async function press(page: Page, name: string) {
  await tabTo(page.getByRole('button', { name, exact: true }));
  await page.keyboard.press('Enter');
}

async function choose(page: Page, label: string, name: string) {
  await tabTo(page.getByRole('combobox', { name: label }));
  await page.keyboard.type(name);
  await expect(page.getByRole('option')).toHaveText([new RegExp(name)]);
  await page.keyboard.press('Enter');
}

test('a group is made and an absence is planned by keyboard alone', async ({ page, openAs }) => {
  await openAs('admin', '/admin/groups');
  await press(page, 'New group');
  await expect(page.getByLabel('Name')).toBeFocused();
  await page.keyboard.type('Finance');
  await choose(page, 'Members', 'Mei');
  await press(page, 'Save');
  await expect(page.getByRole('row', { name: /Finance 1/ })).toBeVisible();

  await page.goto('/account');
  await press(page, 'Plan an absence');
  await choose(page, 'Delegate', 'Priya');
  await tabTo(page.getByLabel('First day'));
  await page.keyboard.type('1 July 2099');
  await tabTo(page.getByLabel('Last day'));
  await page.keyboard.type('2099-07-14');
  await press(page, 'Add absence');
  await expect(page.getByRole('dialog')).toContainText(/2099: Priya Raman stands in/);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('main')).toContainText(/2099: Priya Raman stands in/);
});

test('a signer sees what changed since they signed, and adds a signer by keyboard', async ({
  page,
  server,
  openAs,
}) => {
  const [author, approver, admin] = [
    await server.signIn('requester'),
    await server.signIn('approver'),
    await server.signIn('admin'),
  ];
  const send = async (response) => (await response).body;
  const giveBack = { decision: 'return', comment: 'Why?' };
  const resubmit = ({ id, version }, amount) =>
    send(author.put(`/api/requests/${id}`, { title: 'Desks', amount, version }));

  let request = await send(author.fileRequest({ title: 'Desks', amount: '5000' }));

  request = await send(actOn(approver, request, 'decisions', { decision: 'approve' }));
  request = await resubmit(await send(actOn(admin, request, 'decisions', giveBack)), '6000');
  request = await resubmit(await send(actOn(admin, request, 'decisions', giveBack)), '7000');

  await openAs('approver', `/requests/${request.id}`);
  await expect(page.getByRole('heading', { name: 'Since you signed' })).toBeVisible();
  await expect(page.locator('del')).toHaveText([/5,000/]);
  await expect(page.locator('ins')).toHaveText([/7,000/]);

  await press(page, 'Add a signer');
  await choose(page, 'Who must also sign', 'Ada');
  await tabTo(page.getByRole('dialog').getByRole('button', { name: /^Add/ }));
  await page.keyboard.press('Enter');
  await expect(page.getByText('Priya Raman added Ada Okafor as a signer')).toBeVisible();
});
