import type { Page } from '@playwright/test';

import { startSampleProviders, type SampleProviders } from '@mocks/providers/sampleProviders';
import { TEST_PASSWORD } from '@tests/support/server/addUser';
import { enrol } from '@tests/support/server/authenticator';
import { TestClient } from '@tests/support/server/TestClient';

import { fillOrder, heading, signInModal, signOut, submitOrder } from '../support/actions';
import { expect, test as base } from '../support/test';

const test = base.extend<{ samples: SampleProviders }>({
  samples: [
    async ({ server }, use) => {
      const admin = new TestClient(server.url);

      await admin.signIn('admin', TEST_PASSWORD);

      const { body } = await admin.get<{ redirectBase: string }>('/api/providers');
      const samples = await startSampleProviders((id) => body.redirectBase + id);

      await admin.post('/api/providers', samples.oauth);
      await use(samples);
      await samples.close();
    },
    { auto: true },
  ],
});

test.use({ checksSecrets: true });

async function leave(page: Page, provider = 'Sample OAuth') {
  await page.getByRole('button', { name: `Continue with ${provider}` }).click();
}

async function choose(page: Page, name: string) {
  await page.getByRole('link', { name }).click();
}

async function submitWithoutSession(page: Page) {
  await page.route(
    '**/api/requests',
    async (route) => {
      await page.context().clearCookies();
      await route.continue({
        headers: { ...route.request().headers(), 'countersign-user': 'gone' },
      });
    },
    { times: 1 },
  );
  await submitOrder(page);
  await expect(signInModal(page)).toBeVisible();
}

async function openPopup(page: Page) {
  const [popup] = await Promise.all([page.waitForEvent('popup'), leave(page)]);

  return popup;
}

test('each of two tabs keeps its target through a provider sign-in, even a cancelled one', async ({
  page,
  context,
  server,
}) => {
  const target = '/requests?q=R%26D+50%25&status=pending#top';
  const newer = await context.newPage();

  await page.goto(target);
  await leave(page);
  await choose(page, 'Cancel');
  await expect(page.getByRole('alert')).toContainText('You cancelled at the provider');
  await expect(page).toHaveURL('/login');

  await leave(page);
  await expect(heading(page, 'Sample provider')).toBeVisible();
  await newer.goto('/files');
  await leave(newer);
  await expect(heading(newer, 'Sample provider')).toBeVisible();

  await choose(page, 'Jonas Müller');
  await expect(page).toHaveURL(server.url + target);
  await choose(newer, 'Jonas Müller');
  await expect(heading(newer, 'Files')).toBeVisible();
});

test('a popup sign-in resumes the waiting submit, unless a different user signs in', async ({
  page,
  openAs,
}) => {
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Through a popup');
  await submitWithoutSession(page);

  const popup = await openPopup(page);

  await Promise.all([popup.waitForEvent('close'), choose(popup, 'Jonas Müller')]);
  await expect(heading(page, 'Through a popup')).toBeVisible();

  await page.goto('/requests/new');
  await fillOrder(page, 'Not for Mei');
  await submitWithoutSession(page);
  await choose(await openPopup(page), 'Mei Chen');

  await expect(page).toHaveURL('/');
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(
    'Not for Mei',
  );
  expect(await (await page.request.get('/api/requests')).json()).toMatchObject({ total: 0 });
});

test('with popups blocked, the draft comes back after a redirect and a second factor', async ({
  page,
  server,
  openAs,
}) => {
  const client = new TestClient(server.url);

  await page.addInitScript(() => (window.open = () => null));
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Round the long way');
  await submitWithoutSession(page);
  await client.signIn('requester');

  const { recoveryCodes } = await enrol(client, Date.now());

  await leave(page);
  await choose(page, 'Jonas Müller');
  await page.getByLabel('Code').fill(recoveryCodes[0] ?? '');
  await expect(page).toHaveURL('/connect/sample-oauth');
  await page.keyboard.press('Enter');

  await expect(page.getByLabel('Title')).toHaveValue('Round the long way');
});

test('an admin adds and tests a provider, links it, and signs in through it', async ({
  page,
  openAs,
  samples: { openId },
}) => {
  const card = page.getByRole('group', { name: 'Company' });

  await openAs('admin', '/admin/providers');
  await page.getByRole('button', { name: 'OpenID Connect' }).click();
  await page.getByRole('textbox', { name: /^Name/ }).fill('Company');
  await page.getByLabel('Short name').fill(openId.id);
  await page.getByLabel('Issuer URL').fill(openId.issuer);
  await page.getByLabel('Client ID').fill(openId.clientId);
  await page.getByLabel('Client secret').fill('mistyped');
  await page.getByRole('button', { name: 'Save' }).click();

  await card.getByRole('button', { name: 'Test' }).click();
  await expect(card).toContainText('refused the client ID or secret');
  await card.getByRole('button', { name: 'Edit' }).click();
  await page.getByLabel('Client secret').fill(openId.clientSecret);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.goto('/account');
  await page.getByRole('button', { name: 'Link Company' }).click();
  await choose(page, 'Sample Newcomer');
  await expect(page.getByText('newcomer@example.com')).toBeVisible();

  await signOut(page);
  await leave(page, 'Company');
  await choose(page, 'Sample Newcomer');
  await expect(page).toHaveURL('/');
  expect(await (await page.request.get('/api/session')).json()).toMatchObject({
    user: { username: 'admin' },
  });
});
