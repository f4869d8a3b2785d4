import type { Page } from '@playwright/test';

import { TEST_PASSWORD } from '@tests/support/server/addUser';
import { ServerProcess } from '@tests/support/server/ServerProcess';

import {
  blockLiveUpdates,
  fillOrder,
  heading,
  signIn,
  signInModal,
  signOut,
  submitOrder,
} from '../support/actions';
import { strapiTest as test } from '../support/strapiTest';
import { expect } from '../support/test';

const NEW_PASSWORD = 'violet anchors drift past Z\u00fcrich';

test.use({ checksSecrets: true });

function accountMenu(page: Page) {
  return page.getByRole('button', { name: 'Account menu' });
}

function linkIn({ text }: { text: string }) {
  return /http:[^\s<]+/.exec(text)?.[0] ?? '';
}

async function userOf(page: Page) {
  return (await (await page.request.get('/api/session')).json()).user;
}

test('a Strapi user signs in, keeps a filled form through an expiry, and loses access once blocked', async ({
  page,
  server,
  strapi,
}) => {
  const user = { email: 'manager@example.com', username: 'manager', role: 'manager' } as const;
  const sentToUs: string[] = [];

  await strapi.configure({ consoleUrl: server.url, confirmsEmail: false });
  await strapi.saveUser({ ...user, password: TEST_PASSWORD });
  await blockLiveUpdates(page);
  page.on('request', (request) => {
    if (request.url().startsWith(server.url)) {
      sentToUs.push(request.postData() ?? '');
    }
  });

  await page.goto('/requests/new');
  await signIn(page, 'manager', 'wrong');
  await expect(page.getByRole('alert')).toContainText('password is wrong');
  await signIn(page, 'Manager@Example.com ');
  await fillOrder(page, 'Standing desk');
  expect(await userOf(page)).toMatchObject({ email: user.email, role: 'approver' });

  await server.expireSessions();
  await submitOrder(page);
  await signIn(signInModal(page), 'manager');
  await expect(heading(page, 'Standing desk')).toBeVisible();
  expect(await (await page.request.get('/api/requests?view=mine')).json()).toMatchObject({
    total: 1,
  });

  const [jwt = 'none', ...later] = sentToUs.flatMap(
    (body) => /"jwt":"(.+?)"/.exec(body)?.[1] ?? [],
  );
  const kept = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));

  expect(later).toHaveLength(1);
  expect(kept + JSON.stringify(await page.context().cookies())).not.toContain(
    jwt.split('.')[0] + '.',
  );
  expect(sentToUs.join()).not.toContain(TEST_PASSWORD);

  await strapi.saveUser({ ...user, blocked: true });
  await server.inDatabase((db) => db.updateTable('strapiGrants').set({ checkedAt: 0 }).execute());
  await page.reload();
  await signIn(page, 'manager');
  await expect(page.getByRole('alert')).toContainText('Your account is blocked');
});

test('the first admin registers in Strapi, follows the setup link, and resets and changes the password', async ({
  page,
  settings,
  strapi,
  mailbox,
}) => {
  const email = 'owner@example.com';
  const server = await ServerProcess.start({
    environment: { ...settings, REDUX_DEVTOOLS: 'true' },
    accounts: false,
  });

  try {
    await strapi.configure({ consoleUrl: server.url, confirmsEmail: true });
    await page.goto(`${server.url}/register`);
    await page.getByLabel('Email').fill(email);
    await page.getByLabel('Username').fill('owner');
    await page.getByLabel('Password').fill(NEW_PASSWORD);
    await page.getByRole('button', { name: 'Create account' }).click();
    await expect(page.getByText(`Check the mail at ${email}`)).toBeVisible();

    const setupUrl = /http\S+#token=\S+/.exec(server.output)?.[0] ?? '';

    await page.goto(setupUrl);
    await page.getByLabel('Email or username').fill('owner');
    await page.getByLabel('Password').fill(NEW_PASSWORD);
    await page.getByRole('button', { name: 'Create admin' }).click();
    await expect(page.getByRole('alert')).toContainText('not confirmed');
    await page.request.get(linkIn(await mailbox.waitForMail(email)));
    await page.getByRole('button', { name: 'Create admin' }).click();
    await signOut(page);

    await page.getByRole('link', { name: 'Forgot' }).click();
    await page.getByLabel('Email', { exact: true }).fill(email);
    await page.getByRole('button', { name: 'Send link' }).click();
    await page.goto(linkIn(await mailbox.waitForMail(email)));
    await expect(page).toHaveURL(`${server.url}/reset-password`);
    await page.getByLabel('New password').fill(`${NEW_PASSWORD} again`);
    await page.getByRole('button', { name: 'Set password' }).click();
    await page.getByRole('button', { name: 'Sign in', exact: true }).click();
    await signIn(page, email, `${NEW_PASSWORD} again`);
    await expect(accountMenu(page)).toBeVisible();

    await page.goto(`${server.url}/account`);
    await page.getByRole('button', { name: 'Change password' }).click();
    await page.getByLabel('Current password').fill(`${NEW_PASSWORD} again`);
    await page.getByLabel('New password').fill(NEW_PASSWORD);
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await signOut(page);
    await signIn(page, email, NEW_PASSWORD.normalize('NFD'));
    await expect(accountMenu(page)).toBeVisible();
    await expect(await page.request.get(`${server.url}/api/users`)).toBeOK();
  } finally {
    await server.close();
  }
});

test('when Strapi requires no confirmation, a new user goes straight to their target', async ({
  page,
  server,
  strapi,
}) => {
  await strapi.configure({ consoleUrl: server.url, confirmsEmail: false });
  await strapi.saveUser({ email: 'first@example.com', username: 'taken', password: NEW_PASSWORD });

  await page.goto('/files');
  await page.getByRole('link', { name: 'Create an account' }).click();
  await page.getByLabel('Email', { exact: true }).fill('Second@Example.com ');
  await page.getByLabel('Username').fill('taken');
  await page.getByLabel('Password').fill(NEW_PASSWORD);
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByRole('alert')).toContainText('already has an account');

  await page.getByLabel('Username').fill('second');
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(heading(page, 'Files')).toBeVisible();
  expect(await userOf(page)).toMatchObject({ email: 'second@example.com', role: 'requester' });
});
