import {
  blockLiveUpdates,
  fillOrder,
  heading,
  signIn,
  signInModal,
  submitOrder,
} from '../support/actions';
import { expect, test } from '../support/test';

test('the page behind the modal is inert and blurred, and Escape does not close it', async ({
  page,
  server,
  openAs,
}) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Desk');
  await server.expireSessions();
  await submitOrder(page);

  await expect(signInModal(page).getByLabel('Password')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(signInModal(page)).toBeVisible();
  await expect(page.locator('[inert]', { has: page.getByLabel('Title') })).toHaveCSS(
    'filter',
    /blur/,
  );

  await signIn(signInModal(page), 'requester', 'wrong');
  await expect(signInModal(page).getByRole('alert')).toContainText('password is wrong');
});

test('after the modal, typing continues where it stopped', async ({ page, server, openAs }) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/requests/new');
  await page.getByLabel('Description').pressSequentially('Two des');
  await server.expireSessions();
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await signIn(signInModal(page), 'requester');

  await expect(page.getByLabel('Description')).toBeFocused();
  await page.keyboard.type('ks');
  await expect(page.getByLabel('Description')).toHaveValue('Two desks');
});

test('a laptop that slept past expiry shows the modal on focus, with no error', async ({
  page,
  server,
  openAs,
}) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/requests');
  await expect(page.getByText('No requests yet')).toBeVisible();

  await server.expireSessions();
  await page.clock.setSystemTime(Date.now() + 2 * 3600_000);
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));

  await expect(signInModal(page)).toBeVisible();
  await expect(page.locator('[role=alert]')).toHaveCount(0);
});

test('all tabs show the modal, and a sign-in in one closes it in all', async ({
  page,
  context,
  server,
  openAs,
}) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Desk');
  const tab = await context.newPage();
  await tab.goto('/requests');
  await expect(tab.getByText('No requests yet')).toBeVisible();

  await server.expireSessions();
  await submitOrder(page);
  await signIn(signInModal(tab), 'requester');

  await expect(heading(page, 'Desk')).toBeVisible();
});
