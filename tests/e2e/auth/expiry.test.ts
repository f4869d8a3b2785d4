import {
  blockLiveUpdates,
  fillOrder,
  heading,
  holdResponses,
  sidebar,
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

test('a 401 that arrives after the new sign-in opens no second modal, and every call loads', async ({
  page,
  server,
  openAs,
}) => {
  await blockLiveUpdates(page);
  await (await server.signIn('requester')).fileRequest({ title: 'For the approver' });
  await (await server.signIn('approver')).fileRequest({ title: 'By the approver' });
  await openAs('approver', '/approvals/processed');
  await expect(page.getByText('No decisions yet')).toBeVisible();

  await server.expireSessions();
  const late = await holdResponses(page, /view=mine/);
  await sidebar(page).getByRole('link', { name: 'Home' }).click();
  await late.held;
  await signIn(signInModal(page), 'approver');
  await expect(page.getByRole('link', { name: 'For the approver' })).toBeVisible();

  late.release();
  await expect(page.getByRole('link', { name: 'By the approver' })).toBeVisible();
  await expect(signInModal(page)).toBeHidden();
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

test.describe('with a short idle limit', () => {
  test.use({ settings: { SESSION_IDLE_SECONDS: '3' } });

  test('the modal opens by itself when the time is up', async ({ page, openAs }) => {
    await openAs('requester', '/requests');

    await expect(signInModal(page)).toBeVisible();
  });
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

test('another user in the modal gets their home page, and the waiting call is never sent', async ({
  page,
  server,
  openAs,
}) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Private plan');
  await server.expireSessions();
  await submitOrder(page);
  await signIn(signInModal(page), 'colleague');

  await expect(page).toHaveURL('/');
  await page.getByRole('link', { name: 'New request' }).click();
  await expect(page.getByLabel('Title')).toHaveValue('');
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(
    'Private',
  );
  expect(await server.inDatabase((db) => db.selectFrom('requests').select('id').execute())).toEqual(
    [],
  );
});

test('the modal offers to sign out', async ({ page, server, openAs }) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Desk');
  await server.expireSessions();
  await submitOrder(page);
  await signInModal(page).getByRole('button', { name: 'Sign out' }).click();

  await expect(heading(page, 'Sign in')).toBeVisible();
  await expect(signInModal(page)).toBeHidden();
});

test('a reload with an expired session brings the draft back after sign-in', async ({
  page,
  server,
  openAs,
}) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Desk');
  await server.expireSessions();
  await page.reload();
  await signIn(page, 'requester');

  await expect(page.getByLabel('Title')).toHaveValue('Desk');
});

test('a revoked permission gives "not allowed", and no modal', async ({ page, server, openAs }) => {
  const { body: request } = await (await server.signIn('requester')).fileRequest();
  await openAs('approver', `/requests/${request.id}`);
  await page.getByLabel('Comment').fill('Fine by me');

  await server.inDatabase((db) =>
    db.updateTable('users').set({ role: 'requester' }).where('username', '=', 'approver').execute(),
  );
  await page.getByRole('button', { name: 'Approve' }).click();

  await expect(page.getByRole('alert')).toContainText('not allowed');
  await expect(signInModal(page)).toBeHidden();
  await expect(page.getByRole('button', { name: 'Account menu' })).toBeVisible();
});
