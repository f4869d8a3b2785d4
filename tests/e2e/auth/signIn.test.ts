import { TEST_PASSWORD } from '@tests/support/server/addUser';

import { heading, sidebar, signIn, signOut } from '../support/actions';
import { expect, test } from '../support/test';

test(
  'a wrong password shows an error beside the form, which keeps what was typed',
  { tag: '@smoke' },
  async ({ page }) => {
    await page.goto('/login');
    await page.getByRole('button', { name: 'Sign in', exact: true }).click();

    // The focus ring covers the border, so it has to be red too.
    const invalid = page.locator('.MuiInputBase-root.Mui-error.Mui-focused');
    const red = await invalid.evaluate((element) => getComputedStyle(element).borderColor);
    await expect(invalid).toHaveCSS('outline-color', red);

    await signIn(page, 'requester', 'not the password');

    await expect(page.getByRole('alert')).toContainText('password is wrong');
    await expect(page.getByLabel('Email or username')).toHaveValue('requester');

    await page.getByRole('button', { name: 'Show password' }).click();
    await expect(page.getByLabel('Password')).toHaveAttribute('type', 'text');
    await expect(page.getByLabel('Password')).toHaveValue('not the password');
  },
);

test('an autofilled form has its labels clear of the values, and one click signs in', async ({
  page,
}) => {
  await page.goto('/login');

  // Like a browser's autofill, this fires no event that React handles.
  for (const [label, value] of [
    ['Email or username', 'requester'],
    ['Password', TEST_PASSWORD],
  ] as const) {
    const input = page.getByLabel(label);
    await input.evaluate((element: HTMLInputElement, text) => (element.value = text), value);

    const labelBox = await page.locator('label', { hasText: label }).boundingBox();
    const inputBox = await input.boundingBox();
    expect(Number(labelBox?.y) + Number(labelBox?.height)).toBeLessThanOrEqual(Number(inputBox?.y));
  }

  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await expect(heading(page, 'Home')).toBeVisible();
});

test('without "Remember me" a new tab is signed in, and with it the cookie outlasts the browser', async ({
  page,
  context,
}) => {
  await page.goto('/login');
  await signIn(page, 'requester');
  await expect(heading(page, 'Home')).toBeVisible();

  const tab = await context.newPage();
  await tab.goto('/requests');
  await expect(heading(tab, 'My requests')).toBeVisible();
  expect(await context.cookies()).toMatchObject([{ expires: -1, httpOnly: true }]);

  await signOut(page);
  await page.getByLabel('Remember me').check();
  await signIn(page, 'requester');
  await expect(heading(page, 'Home')).toBeVisible();
  expect((await context.cookies())[0]?.expires).toBeGreaterThan(Date.now() / 1000 + 29 * 86_400);
});

test('a reload keeps the URL and never shows the sign-in page', async ({ page, openAs }) => {
  await openAs('requester', '/requests?q=desk#top');
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (location.pathname === '/login' || document.querySelector('[type=password]')) {
        console.error('The sign-in page was shown.');
      }
    }).observe(document, { childList: true, subtree: true });
  });

  await page.reload();

  await expect(heading(page, 'My requests')).toBeVisible();
  await expect(page).toHaveURL('/requests?q=desk#top');
});

test('signing out in one tab signs out both, and neither reload nor Back restores the session', async ({
  page,
  context,
  openAs,
}) => {
  await openAs('requester', '/');
  await sidebar(page).getByRole('link', { name: 'Requests' }).click();
  const tab = await context.newPage();
  await tab.goto('/requests');
  await expect(heading(tab, 'My requests')).toBeVisible();

  await signOut(page);
  await expect(heading(page, 'Sign in')).toBeVisible();
  await expect(heading(tab, 'Sign in')).toBeVisible();

  await page.goBack();
  await expect(page).toHaveURL('/login');
  await tab.reload();
  await expect(heading(tab, 'Sign in')).toBeVisible();
  await expect.poll(async () => (await page.request.get('/api/session')).status()).toBe(401);

  await signIn(page, 'colleague');
  await expect(heading(tab, 'Home')).toBeVisible();
});

test('code outside React reads the session, subscribes and unsubscribes', async ({
  page,
  openAs,
}) => {
  await openAs('requester', '/');
  await page.evaluate(`{
    const { session } = window.countersign;
    window.seen = [session.get().user.email];
    const stop = session.subscribe(({ status }) => { seen.push(status); stop(); });
  }`);

  await signOut(page);
  await signIn(page, 'colleague');
  await expect(heading(page, 'Home')).toBeVisible();

  expect(await page.evaluate('seen')).toEqual(['requester@example.com', 'signedOut']);
});
