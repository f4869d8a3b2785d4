import type { Page } from '@playwright/test';

import {
  blockLiveUpdates,
  fillOrder,
  heading,
  signIn,
  signInModal,
  signOut,
  submitOrder,
} from '../support/actions';
import { expect, test } from '../support/test';
import { addVirtualAuthenticator, onLocalhost } from '../support/virtualAuthenticator';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });

test.describe('on localhost', () => {
  test.use({ checksSecrets: true, baseURL: ({ server }, use) => use(onLocalhost(server.url)) });

  test('a passkey is added and named, signs in by autofill, and confirms its own removal', async ({
    page,
    server,
  }) => {
    const phone = await server.signIn('requester');

    await phone.post('/api/account/tokens', { name: 'Script', expiresInDays: 1 });
    await addVirtualAuthenticator(page);
    await page.goto('/account');
    await signIn(page, 'requester');
    await button(page, 'Add a passkey').click();
    await button(page, 'Sign out other devices').click();
    await button(page, 'Revoke all API tokens').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Revoke' }).click();
    await expect(page.getByText('No tokens yet')).toBeVisible();
    await expect.poll(async () => (await phone.get('/api/session')).status).toBe(401);

    await button(page, /^Rename/).click();
    await page.getByRole('dialog').getByLabel('Name').fill('Laptop');
    await button(page, 'Save').click();
    await expect(page.getByRole('heading', { name: 'Laptop' })).toBeVisible();

    await button(page, 'Add a passkey').click();
    await expect(page.getByRole('alert')).toContainText('already has a passkey');

    // The virtual authenticator picks the passkey that the username field offers.
    await Promise.all([page.waitForResponse('**/api/session/passkey'), signOut(page)]);
    await expect(button(page, 'Account menu')).toBeVisible();

    await server.inDatabase((db) => db.updateTable('sessions').set({ confirmedAt: 0 }).execute());
    await page.goto('/account');
    await button(page, /^Remove.*Laptop/).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
    await button(page, 'Use a passkey').click();
    await expect(page.getByText('No passkeys yet')).toBeVisible();
  });

  test('the button signs in on the page and in the modal, and a closed prompt is no error', async ({
    page,
    server,
    openAs,
  }) => {
    const authenticator = await addVirtualAuthenticator(page);

    await page.addInitScript(() => {
      PublicKeyCredential.isConditionalMediationAvailable = async () => false;
    });
    await blockLiveUpdates(page);
    await openAs('requester', '/account');
    await button(page, 'Add a passkey').click();
    await expect(button(page, /^Rename/)).toBeVisible();
    await page.context().clearCookies();
    await page.goto('/requests/new');
    await button(page, 'Sign in with a passkey').click();

    await fillOrder(page, 'Desk');
    await server.expireSessions();
    await submitOrder(page);
    await authenticator.setVerified(false);
    await page.evaluate(() => {
      const get = navigator.credentials.get.bind(navigator.credentials);

      navigator.credentials.get = (options) =>
        get(options).finally(() => document.body.setAttribute('data-prompt', 'closed'));
    });
    await button(page, 'Sign in with a passkey').click();
    await expect(page.locator('body')).toHaveAttribute('data-prompt', 'closed');
    await expect(signInModal(page).getByRole('alert')).toHaveCount(0);

    await authenticator.setVerified(true);
    await button(page, 'Sign in with a passkey').click();
    await expect(heading(page, 'Desk')).toBeVisible();
  });
});

test('on an IP address both buttons say why, and where passkeys work', async ({ page, server }) => {
  const reason = page.getByText(/do not allow passkeys on an IP address/);

  await page.goto('/account');
  await button(page, 'Sign in with a passkey').click();
  await expect(reason).toContainText(onLocalhost(server.url));
  await signIn(page, 'requester');
  await expect(button(page, 'Add a passkey')).toBeDisabled();
  await expect(reason).toBeVisible();
});
