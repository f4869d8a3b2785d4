import type { Locator } from '@playwright/test';

import {
  readSignInPolicy,
  writeSignInPolicy,
} from '@server/modules/auth/signInPolicy/signInPolicy';
import { TEST_PASSWORD } from '@tests/support/server/addUser';
import { codeAt } from '@tests/support/server/authenticator';

import {
  blockLiveUpdates,
  fillOrder,
  heading,
  signIn,
  signInModal,
  signOut,
  submitOrder,
} from '../support/actions';
import { mailTest } from '../support/mailTest';
import { expect, test } from '../support/test';

test.use({ checksSecrets: true });

async function enterCode(form: Locator, code: string) {
  await form.getByRole('textbox', { name: 'Code' }).fill(code);
  await form.getByRole('textbox', { name: 'Code' }).press('Enter');
}

async function enrolIn(dialog: Locator) {
  await expect(dialog.getByRole('img', { name: 'QR code of the key' })).toBeVisible();

  const key = await dialog.getByRole('code').innerText();

  await enterCode(dialog, codeAt(key, Date.now()));
  await expect(dialog).toHaveAccessibleName('Recovery codes');

  const [recoveryCode = ''] = (await dialog.getByRole('code').innerText()).split('\n');

  await dialog.getByRole('button', { name: 'Done' }).click();

  return { key, recoveryCode };
}

test('a second factor is set up, then asked for in the modal over a filled form, and on the page', async ({
  page,
  server,
  openAs,
}) => {
  await blockLiveUpdates(page);
  await openAs('requester', '/account');
  await page.getByRole('button', { name: 'Set up' }).click();

  const { key, recoveryCode } = await enrolIn(page.getByRole('dialog'));

  await page.goto('/requests/new');
  await fillOrder(page, 'Standing desk');
  await server.expireSessions();
  await submitOrder(page);
  await signIn(signInModal(page), 'requester');
  await enterCode(signInModal(page), 'wrong');
  await expect(signInModal(page).getByRole('alert')).toContainText('wrong or already used');

  // Enrolment has used up the code for the current 30-second step.
  await enterCode(signInModal(page), codeAt(key, Date.now() + 30_000));
  await expect(heading(page, 'Standing desk')).toBeVisible();
  expect(await (await page.request.get('/api/requests')).json()).toMatchObject({ total: 1 });

  await signOut(page);
  await signIn(page, 'requester');
  await enterCode(page.getByRole('main'), recoveryCode);
  await expect(page.getByRole('button', { name: 'Account menu' })).toBeVisible();
});

test('a second factor that becomes required is set up over a filled form, which is then filed', async ({
  page,
  server,
  openAs,
}) => {
  const dialog = page.getByRole('dialog');

  await blockLiveUpdates(page);
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Standing desk');
  await server.inDatabase(async (db) => {
    await writeSignInPolicy(db, { ...(await readSignInPolicy(db)), requireSecondFactor: true });
    await db.updateTable('sessions').set({ confirmedAt: 0 }).execute();
  });
  await submitOrder(page);

  await dialog.getByRole('button', { name: 'Set up' }).click();
  await dialog.getByLabel('Password').fill(TEST_PASSWORD);
  await dialog.getByRole('button', { name: 'Confirm' }).click();
  await enrolIn(dialog);

  await expect(heading(page, 'Standing desk')).toBeVisible();
});

mailTest(
  'the account page changes name, password and address, and creates a token',
  async ({ page, server, mailbox, openAs }) => {
    const dialog = page.getByRole('dialog');
    const press = (name: string) => page.getByRole('button', { name }).click();

    await server.signIn('requester');
    await openAs('requester', '/');
    await press('Account menu');
    await page.getByRole('menuitem', { name: 'Your account' }).click();

    await press('Change name');
    await dialog.getByLabel('Name').fill('Sample Name');
    await press('Save');
    await expect(page.getByText('Sample Name')).toBeVisible();
    await expect(page.getByRole('button', { name: 'End all others' })).toBeVisible();

    await press('Change password');
    await dialog.getByLabel('Current password').fill(TEST_PASSWORD);
    await dialog.getByLabel('New password').fill('plum ferry under nine moons');
    await press('Save');
    await expect(dialog).toBeHidden();
    await expect(page.getByRole('button', { name: 'End all others' })).toBeHidden();

    await press('New token');
    await dialog.getByLabel('Name').fill('Nightly import');
    await press('Create token');

    const script = { authorization: `Bearer ${await dialog.getByRole('code').innerText()}` };
    const useToken = async () =>
      (await page.request.get('/api/files', { headers: script })).status();

    expect(await useToken()).toBe(200);
    await press('Done');
    await press('Revoke');
    await press('Revoke');
    await expect(page.getByText('No tokens yet')).toBeVisible();
    expect(await useToken()).toBe(401);

    await press('Change address');
    await dialog.getByLabel('New address').fill('new@example.com');
    await press('Send link');
    await page.goto((await mailbox.waitForMail('new@example.com')).link);
    await press('Confirm address');
    await expect(page.getByText('Your address is now new@example.com.')).toBeVisible();
  },
);
