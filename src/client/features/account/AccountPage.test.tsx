/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import {
  readSignInPolicy,
  writeSignInPolicy,
} from '@server/modules/auth/signInPolicy/signInPolicy';
import { TEST_PASSWORD } from '@testing/TemporaryServer';
import { RenderedApp } from '@tests/support/client/RenderedApp';
import {
  dialog,
  fillOrder,
  heading,
  page,
  type Part,
  press,
  signIn,
  signInModal,
  signOut,
  submitOrder,
  user,
} from '@tests/support/client/screen';
import { TestClient } from '@tests/support/server/TestClient';

async function enterCode(form: Part, code: string) {
  await form.role('textbox', 'Code').fill(code);
  await user.keyboard('{Enter}');
}

async function readCode() {
  return (await dialog.role('code').find()).textContent;
}

async function enrol(app: RenderedApp) {
  await dialog.role('img', 'QR code of the key').expectShown();

  const key = await readCode();

  await enterCode(dialog, app.scenario.oneTimeCode(key));
  await page.role('dialog', 'Recovery codes').expectShown();

  const [recoveryCode] = (await readCode()).split('\n');

  await press('Done', dialog);

  return { key, recoveryCode };
}

test('a second factor is set up, then asked for in the modal over a filled form, and on the page', async () => {
  const app = await RenderedApp.start();

  app.blockLiveUpdates();
  await app.openAs('requester', '/account');
  await press('Set up');

  const { key, recoveryCode } = await enrol(app);

  await app.open('/requests/new');
  await fillOrder('Standing desk');
  await app.scenario.expireSessions();
  await submitOrder();
  await signIn(signInModal, 'requester');
  await enterCode(signInModal, 'wrong');
  await signInModal.role('alert').expectToContain('wrong or already used');

  await enterCode(signInModal, app.scenario.oneTimeCode(key));
  await heading('Standing desk').expectShown();
  expect(await (await app.browser.network.send('/api/requests')).json()).toMatchObject({
    total: 1,
  });

  await signOut();
  await signIn(page, 'requester');
  await enterCode(page.role('main'), recoveryCode);
  await page.role('button', 'Account menu').expectShown();
});

test('a second factor that becomes required is set up over a filled form, which is then filed', async () => {
  const app = await RenderedApp.start();
  const { db } = await app.server.context();

  app.blockLiveUpdates();
  await app.openAs('requester', '/requests/new');
  await fillOrder('Standing desk');
  await writeSignInPolicy(db, { ...(await readSignInPolicy(db)), requireSecondFactor: true });
  await db.updateTable('sessions').set({ confirmedAt: 0 }).execute();
  await submitOrder();

  await press('Set up', dialog);
  await dialog.field('Password').fill(TEST_PASSWORD);
  await press('Confirm', dialog);
  await enrol(app);

  await heading('Standing desk').expectShown();
});

test('the account page changes name, password and address, and creates a token', async () => {
  const app = await RenderedApp.start();

  await app.clientOf('requester');
  await app.openAs('requester', '/');
  await press('Account menu');
  await page.role('menuitem', 'Your account').click();

  await press('Change name');
  await dialog.field('Name').fill('Sample Name');
  await press('Save');
  await page.text('Sample Name').expectShown();
  await page.role('button', 'End all others').expectShown();

  await press('Change password');
  await dialog.field('Current password').fill(TEST_PASSWORD);
  await dialog.field('New password').fill('plum ferry under nine moons');
  await press('Save');
  await dialog.expectAbsent();
  await page.role('button', 'End all others').expectAbsent();

  await press('New token');
  await dialog.field('Name').fill('Nightly import');
  await press('Create token');

  const script = new TestClient(app.server.url, { authorization: `Bearer ${await readCode()}` });

  expect((await script.get('/api/files')).status).toBe(200);
  await press('Done');
  await press(/^Revoke/);
  await press('Revoke', dialog);
  await page.text('No tokens yet').expectShown();
  expect((await script.get('/api/files')).status).toBe(401);

  await press('Change address');
  await dialog.field('New address').fill('new@example.com');
  await press('Send link');
  await app.open((await app.scenario.mailbox.waitFor('new@example.com')).link);
  await press('Confirm address');
  await page.text('Your address is now new@example.com.').expectShown();
});

test('a password dialog opens without the error of one that was cancelled in flight', async () => {
  const app = await RenderedApp.start();
  const change = app.holdResponses(/account\/password$/);

  await app.openAs('requester', '/account');
  await press('Change password');
  await dialog.field('Current password').fill('not the password');
  await dialog.field('New password').fill('plum ferry under nine moons');
  await press('Save');
  await change.held;
  await press('Cancel');
  await press('Change password');
  await dialog
    .role('button', 'Save')
    .find((save) => expect(save.outerHTML).toMatch(/aria-disabled/));
  change.release();

  await dialog
    .role('button', 'Save')
    .find((save) => expect(save.outerHTML).not.toMatch(/aria-disabled/));
  await dialog.text('That password is wrong').expectAbsent();
});
