import {
  blockLiveUpdates,
  fillOrder,
  heading,
  LIST_WITHOUT_DATA,
  sidebar,
  signIn,
  signOut,
} from '../support/actions';
import { expect, test } from '../support/test';

test('the route table gives the sidebar, the breadcrumbs and the tab title', async ({
  page,
  openAs,
}) => {
  await openAs('approver', '/approvals');

  await expect(page).toHaveURL('/approvals/pending');
  await expect(page).toHaveTitle('Pending · Countersign');
  await expect(
    page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('listitem'),
  ).toHaveText(['My affairs', 'Pending']);
  await expect(sidebar(page).getByRole('link', { name: 'Pending' })).toHaveAttribute(
    'aria-current',
    'page',
  );

  await sidebar(page).getByRole('link', { name: 'Home' }).click();
  await sidebar(page).getByRole('button', { name: 'My affairs' }).click();
  await expect(sidebar(page).getByRole('link', { name: 'Pending' })).toBeHidden();

  await page.goBack();
  await expect(sidebar(page).getByRole('link', { name: 'Pending' })).toBeVisible();

  await page.getByRole('button', { name: 'Hide sidebar' }).click();
  await expect(sidebar(page)).toBeHidden();
});

test('a nested page inherits its permission, and the 403 page is inside the shell', async ({
  page,
  openAs,
}) => {
  await openAs('requester', '/approvals/pending');

  await expect(heading(page, 'Not allowed')).toBeVisible();
  await expect(sidebar(page).getByRole('link', { name: 'Requests' })).toBeVisible();
  await expect(sidebar(page).getByText('My affairs')).toBeHidden();
});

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

test('a response of the wrong shape gives an error with a retry, and the rest still works', async ({
  page,
  openAs,
}) => {
  // A live refresh would fix the list before the button is clicked.
  await blockLiveUpdates(page);
  await page.route(/\/api\/requests\?/, (route) => route.fulfill({ json: { items: 'none' } }));
  await openAs('requester', LIST_WITHOUT_DATA);
  await expect(page.getByRole('alert')).toContainText('makes no sense');

  await page.getByRole('link', { name: 'New request' }).click();
  await fillOrder(page, 'Still works');
  await page.goBack();
  await expect(page.getByRole('alert')).toContainText('makes no sense');

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByText('No requests yet')).toBeVisible();

  await signOut(page);
  await expect(heading(page, 'Sign in')).toBeVisible();
});

test('a request is named by its number in the breadcrumbs', async ({ page, server, openAs }) => {
  const { id } = (await (await server.signIn('requester')).fileRequest()).body;
  const crumbs = page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('listitem');

  await openAs('requester', `/requests/${id}`);
  await expect(crumbs).toHaveText(['Requests', '#1']);
  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(crumbs).toHaveText(['Requests', '#1', 'Edit']);
});
