import type { Page } from '@playwright/test';

import { FakeStrapi } from '@mocks/strapi/FakeStrapi';

import {
  blockLiveUpdates,
  fillOrder,
  heading,
  signInModal,
  signOut,
  submitOrder,
} from '../support/actions';
import { strapiTest as test } from '../support/strapiTest';
import { expect } from '../support/test';

/** A real Strapi supports only the callback contract of its version. */
const contracts = process.env.REAL_STRAPI_DIR ? ['installed'] : ['cookie', 'query'];

test.use({ checksSecrets: true });

async function leave(page: Page) {
  await page.getByRole('button', { name: 'Continue with Sample' }).click();
}

async function consent(page: Page, name: 'Allow' | 'Cancel') {
  await page.getByRole('link', { name }).click();
}

for (const contract of contracts) {
  test(`Strapi’s provider signs in on the page and in the modal’s popup (${contract} contract)`, async ({
    page,
    server,
    strapi,
  }) => {
    if (strapi instanceof FakeStrapi) {
      strapi.callbackContract = contract === 'query' ? 'query' : 'cookie';
    }

    await strapi.configure({ consoleUrl: server.url, confirmsEmail: false });
    await blockLiveUpdates(page);

    await page.goto('/requests/new');
    await leave(page);
    await consent(page, 'Cancel');
    await expect(page.getByRole('alert')).toContainText('You cancelled at the provider');

    await leave(page);

    const [callback] = await Promise.all([
      page.waitForRequest((request) => request.url().startsWith(`${server.url}/connect/`)),
      consent(page, 'Allow'),
    ]);

    await fillOrder(page, 'Through Strapi’s popup');
    await server.expireSessions();
    await submitOrder(page);
    await expect(signInModal(page)).toBeVisible();

    const [popup] = await Promise.all([page.waitForEvent('popup'), leave(page)]);

    await Promise.all([popup.waitForEvent('close'), consent(popup, 'Allow')]);
    await expect(heading(page, 'Through Strapi’s popup')).toBeVisible();

    // Strapi would accept a replay of this response, but the tab has not started a sign-in.
    await signOut(page);
    await expect.poll(async () => (await page.request.get('/api/session')).status()).toBe(401);
    await page.goto(callback.url());
    await expect(page.getByRole('alert')).toContainText('began in another browser');
  });
}
