import { holdResponses } from '../support/actions';
import { expect, test } from '../support/test';

test('search and paging live in the URL', async ({ page, server, openAs }) => {
  const requester = await server.signIn('requester');

  for (const title of ['Chair', 'Desk 1', 'Desk 2', 'Desk 3']) {
    await requester.fileRequest({ title });
  }

  await openAs('requester', '/requests?limit=2');
  await page.getByLabel('Search').fill('desk');
  await expect(page.getByText('3 results')).toBeVisible();
  await page.getByRole('button', { name: 'Next' }).click();
  await page.reload();

  const titles = page.getByRole('table').getByRole('link');
  await expect(page.getByLabel('Search')).toHaveValue('desk');
  await expect(titles).toHaveText(['Desk 1']);

  await page.getByRole('button', { name: 'Previous' }).click();
  await expect(titles).toHaveText(['Desk 3', 'Desk 2']);
});

test('a search counts its matches as far as a page, however long that is', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');

  await Promise.all(Array.from({ length: 26 }, () => requester.fileRequest({ title: 'Desk' })));
  await openAs('requester', '/requests?q=desk');
  await expect(page.getByText('More than 25 results')).toBeVisible();

  await page.goto('/requests?q=desk&limit=50');
  await expect(page.getByText('26 results')).toBeVisible();
});

test('an admin switches from their own requests to everyone’s', async ({
  page,
  server,
  openAs,
}) => {
  await (await server.signIn('requester')).fileRequest({ title: 'Chair' });
  await openAs('admin', '/requests');
  await expect(page.getByText('No requests yet')).toBeVisible();

  await page.getByRole('link', { name: 'Show everyone’s' }).click();
  await page.getByLabel('Search').fill('chair');
  await expect(page).toHaveURL('/requests?view=all&q=chair');
  await page.reload();

  await expect(page.getByRole('table', { name: 'All requests' }).getByRole('link')).toHaveText([
    'Chair',
  ]);
});

test('when the only row of the last page is removed, the previous page is shown', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');

  for (const title of ['One', 'Two', 'Three']) {
    await requester.fileRequest({ title });
  }

  await openAs('approver', '/approvals/pending?limit=2');
  await page.getByRole('button', { name: 'Next' }).click();
  const titles = page.getByRole('table').getByRole('link');
  await expect(titles).toHaveCount(1);
  await titles.click();
  await page.getByRole('button', { name: 'Reject' }).click();
  await expect(page.getByText('rejected this')).toBeVisible();
  await page.goBack();

  await expect(titles).toHaveCount(2);
  await expect(page.getByText('2 results')).toBeVisible();
});

test('a late response for an earlier search changes neither rows nor count', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');

  for (const title of ['ab', 'ac', 'ad']) {
    await requester.fileRequest({ title });
  }

  await openAs('requester', '/requests');
  const early = await holdResponses(page, (url) => url.searchParams.get('q') === 'a');
  await page.getByLabel('Search').fill('a');
  await early.held;
  await page.getByLabel('Search').fill('ab');
  await expect(page.getByText('1 result')).toBeVisible();

  const arrived = page.waitForEvent('requestfinished', (request) => /q=a(&|$)/.test(request.url()));
  early.release();
  await arrived;
  await page.evaluate(() => new Promise(requestAnimationFrame));

  await expect(page.getByRole('table').getByRole('link')).toHaveText(['ab']);
  await expect(page.getByText('1 result')).toBeVisible();
});

test('of two approvers, the later one is told who decided', async ({ page, server, openAs }) => {
  const { body: request } = await (await server.signIn('requester')).fileRequest();
  const admin = await server.signIn('admin');
  await openAs('approver', `/requests/${request.id}`);

  await page.route(/decisions$/, async (route) => {
    await admin.post(`/api/requests/${request.id}/decisions`, {
      decision: 'reject',
      version: request.version,
    });
    await route.continue();
  });
  await page.getByRole('button', { name: 'Approve' }).click();

  await expect(page.getByRole('alert')).toContainText('Ada Okafor has already decided');
  await expect(page.getByText('Ada Okafor rejected this')).toBeVisible();
});
