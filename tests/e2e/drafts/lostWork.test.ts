import {
  attach,
  blockLiveUpdates,
  fillOrder,
  heading,
  sidebar,
  signIn,
  signInModal,
  signOut,
  submitOrder,
} from '../support/actions';
import { expect, test } from '../support/test';

test('two people’s edits of a request are both kept, and only a shared field is asked about', async ({
  page,
  server,
  openAs,
  openSecondBrowserAs,
}) => {
  const { id } = (await (await server.signIn('requester')).fileRequest()).body;

  await blockLiveUpdates(page);
  await openAs('requester', `/requests/${id}/edit`);
  await expect(page.getByLabel('Title')).toHaveValue('Desk lamp');
  // Otherwise the second browser would carry on the same draft.
  await page.route('**/api/drafts/*', (route) => route.abort());
  await page.getByLabel('Title').fill('Floor lamp');
  await page.getByLabel('Description').fill('From A');

  const other = await openSecondBrowserAs('requester', `/requests/${id}/edit`);

  await other.getByLabel('Supplier').fill('Acme');
  await other.getByLabel('Description').fill('From B');
  await attach(other, 'quote.txt', 'A quote');
  await other.getByRole('button', { name: 'Resubmit' }).click();
  await expect(other).toHaveURL(`/requests/${id}`);

  await page.getByRole('button', { name: 'Resubmit' }).click();

  const conflict = page.getByRole('group', { name: /^Both changed/ });

  await expect(conflict).toContainText(/Description.*From A.*From B/s);
  await expect(conflict).toBeFocused();
  await conflict.getByRole('button', { name: 'Keep mine' }).click();
  await page.getByRole('button', { name: 'Resubmit' }).click();
  await expect(page).toHaveURL(`/requests/${id}`);

  expect(await (await page.request.get(`/api/requests/${id}`)).json()).toMatchObject({
    title: 'Floor lamp',
    description: 'From A',
    fields: { supplier: 'Acme' },
    files: [{ name: 'quote.txt' }],
  });
});

test('an admin’s save of an outdated form merges with another’s, with no question', async ({
  page,
  server,
  openAs,
}) => {
  const admin = await server.signIn('admin');

  await blockLiveUpdates(page);
  await openAs('admin', '/admin/sign-in');
  await page.getByRole('textbox', { name: /domains/i }).fill('example.com');
  await admin.put('/api/sign-in-policy', {
    isRegistrationOpen: false,
    allowedDomains: [],
    requireSecondFactor: false,
    requireProvider: false,
  });

  const { key } = (await admin.post('/api/roles', { name: 'Reader', permissions: [] })).body;

  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('The sign-in policy is saved.')).toBeVisible();
  await sidebar(page).getByRole('link', { name: 'Roles' }).click();
  await page.getByRole('button', { name: 'Edit Reader' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Auditor');
  await admin.put(`/api/roles/${key}`, { name: 'Reader', permissions: ['audit.read'], version: 1 });
  await page.getByRole('button', { name: 'Save role' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();

  expect((await admin.get('/api/roles')).body.items).toContainEqual(
    expect.objectContaining({ name: 'Auditor', permissions: ['audit.read'] }),
  );
  expect((await admin.get('/api/sign-in-policy')).body.allowedDomains).toEqual(['example.com']);
});

test('a draft outlives a sign-out, which leaves nothing of it in the browser', async ({
  page,
  openAs,
}) => {
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Private matter');
  await signOut(page);
  await expect(page).toHaveURL('/login');
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(
    'Private',
  );

  await signIn(page, 'requester');
  await sidebar(page).getByRole('link', { name: 'Drafts' }).click();
  await page.getByRole('link', { name: 'Purchase order' }).click();
  await expect(page.getByLabel('Title')).toHaveValue('Private matter');
});

test('signing out asks first when a draft could not be sent', async ({ page, openAs }) => {
  await openAs('requester', '/requests/new');
  await page.route('**/api/drafts/*', (route) => route.abort());

  const failed = page.waitForEvent('requestfailed', (request) => request.method() === 'PUT');

  await fillOrder(page, 'Unsent');
  await failed;
  await signOut(page);

  await expect(page.getByRole('dialog', { name: /unsaved draft/ })).toBeVisible();
});

test('Enter moves through the line items and adds a line, and only Ctrl+Enter files', async ({
  page,
  openAs,
}) => {
  const line = (place: number) => page.getByRole('group', { name: `Line ${place}` });

  await openAs('requester', '/requests/new');
  await page.getByLabel('Title').fill('Scanned');
  await page.getByRole('button', { name: 'Add a line' }).click();
  await page.keyboard.type('Bolt\n\n2.50\n');
  await expect(line(2).getByLabel('Item')).toBeFocused();
  await page.keyboard.type('Nut\n\n1\n');
  await expect(line(3).getByLabel('Item')).toBeFocused();
  await expect(page).toHaveURL('/requests/new');

  await page.keyboard.press('Control+Enter');
  await expect(heading(page, 'Scanned')).toBeVisible();
  expect((await (await page.request.get('/api/requests?view=mine')).json()).items).toMatchObject([
    { amount: '3.50' },
  ]);
});

test('a sign-in modal that does not load says so, keeps the form, and appears once it can', async ({
  page,
  server,
  openAs,
}) => {
  await page.route(/assets\/overlays/, (route) => route.abort());
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Desk');
  await server.expireSessions();
  await submitOrder(page);

  await expect(page.getByRole('alert')).toContainText('did not load');
  await expect(page.getByLabel('Title')).toHaveValue('Desk');

  await page.unrouteAll();
  await signIn(signInModal(page), 'requester');
  await expect(heading(page, 'Desk')).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();
});
