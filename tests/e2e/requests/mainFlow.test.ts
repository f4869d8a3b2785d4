import { readFile } from 'node:fs/promises';

import {
  attach,
  blockLiveUpdates,
  fillOrder,
  heading,
  sidebar,
  signIn,
  signInModal,
  submitOrder,
} from '../support/actions';
import { expect, test } from '../support/test';

test(
  'a request with an attachment survives session expiry and is approved',
  { tag: '@smoke' },
  async ({ page, server, openSecondBrowserAs }) => {
    await blockLiveUpdates(page);
    await page.goto('/requests/new');
    await signIn(page, 'requester@example.com');
    await fillOrder(page, 'Standing desk', '420.50', 'For the <b>new</b> colleague');
    await attach(page, 'quote.txt', 'One desk: 420.50');
    await expect(page.getByRole('link', { name: 'quote.txt' })).toBeVisible();

    await server.expireSessions();
    await submitOrder(page);
    await expect(signInModal(page)).toBeVisible();
    await expect(page.getByLabel('Title')).toHaveValue('Standing desk');
    await expect(page.getByLabel('Description')).toHaveValue('For the <b>new</b> colleague');

    await signIn(signInModal(page), 'requester@example.com');
    await expect(heading(page, 'Standing desk')).toBeVisible();
    await expect(page.getByText('For the <b>new</b> colleague')).toBeVisible();

    const approver = await openSecondBrowserAs('approver', '/');
    await sidebar(approver).getByRole('link', { name: 'Pending' }).click();
    await expect(heading(approver, 'Pending')).toBeVisible();
    await approver.getByRole('link', { name: 'Standing desk' }).click();

    const download = approver.waitForEvent('download');
    await approver.getByRole('link', { name: 'quote.txt' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toBe('One desk: 420.50');

    await approver.getByLabel('Comment').fill('Go ahead');
    await approver.getByRole('button', { name: 'Approve' }).click();
    await expect(approver.getByText('Priya Raman approved this')).toBeVisible();
    await sidebar(approver).getByRole('link', { name: 'Processed' }).click();
    await expect(approver.getByRole('row', { name: /Standing desk/ })).toContainText('Approved');

    await sidebar(page).getByRole('link', { name: 'Requests' }).click();
    await expect(page.getByRole('row', { name: /Standing desk/ })).toHaveCount(1);
    await expect(page.getByRole('row', { name: /Standing desk/ })).toContainText('Approved');
    await page.getByRole('link', { name: 'Standing desk' }).click();
    await expect(page.getByText('Go ahead')).toBeVisible();
  },
);
