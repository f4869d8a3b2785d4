import { heading, sidebar, signIn } from '../support/actions';
import { expect, test } from '../support/test';

for (const url of ['/nowhere', '/requests/100%', '/requests/100%25', '/requests/unknown']) {
  test(`${url} is the not-found page, inside the shell`, async ({ page, openAs }) => {
    await openAs('requester', url);

    await expect(heading(page, 'Page not found')).toBeVisible();
    await sidebar(page).getByRole('link', { name: 'Home' }).click();
    await page.goBack();
    await expect(heading(page, 'Page not found')).toBeVisible();
  });
}

test('a stray % in the query is searched for, also after a sign-in redirect', async ({
  page,
  server,
}) => {
  await (await server.signIn('requester')).fileRequest({ title: 'Deposit of 50%' });
  await page.goto('/requests?q=50%');
  await signIn(page, 'requester');

  await expect(page.getByRole('link', { name: 'Deposit of 50%' })).toBeVisible();
});

test('a new page starts at its heading, and Back restores the scroll position', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');

  for (let number = 1; number <= 25; number++) {
    await requester.fileRequest({ title: `Order ${number}`, description: 'A line\n'.repeat(80) });
  }

  await page.setViewportSize({ width: 1100, height: 500 });
  await openAs('requester', '/requests');
  const last = page.getByRole('link', { name: 'Order 1', exact: true });
  await last.scrollIntoViewIfNeeded();
  const spot = await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => done(scrollY))),
  );
  expect(spot).toBeGreaterThan(300);

  await last.click();
  await expect(heading(page, 'Order 1')).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(spot);
});

test('on a phone the sidebar is a drawer that a link closes', async ({ page, openAs }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openAs('approver', '/');
  await page.getByRole('button', { name: 'Show sidebar' }).click();
  await sidebar(page).getByRole('link', { name: 'Processed' }).click();

  await expect(heading(page, 'Processed')).toBeVisible();
  await expect(sidebar(page)).toBeHidden();
});
