/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import {
  alert,
  fillOrder,
  heading,
  page,
  press,
  sidebar,
  signIn,
  signInModal,
  submitOrder,
  until,
  user,
} from '@tests/support/client/screen';

async function openExpiredForm(title: string) {
  const app = await RenderedApp.start();

  app.blockLiveUpdates();
  await app.openAs('requester', '/requests/new');
  await fillOrder(title);
  await app.scenario.expireSessions();

  return app;
}

test('the modal knows who was signed in, outlasts Escape and a wrong password, and then the submit goes on', async () => {
  await openExpiredForm('Desk');
  await submitOrder();
  await signInModal.field('Password').expectFocused();
  await signInModal.field('Email or username').expectValue('requester@example.com');

  await user.keyboard('{Escape}');
  await signIn(signInModal, 'requester', 'wrong');
  await signInModal.role('alert').expectToContain('password is wrong');

  await signIn(signInModal, 'requester');
  await heading('Desk').expectShown();
  await signInModal.expectAbsent();
});

test('a 401 that arrives after the new sign-in opens no second modal, and every call loads', async () => {
  const app = await RenderedApp.start();

  app.blockLiveUpdates();
  await (await app.clientOf('requester')).fileRequest({ title: 'For the approver' });
  await (await app.clientOf('approver')).fileRequest({ title: 'By the approver' });
  await app.openAs('approver', '/approvals/processed');
  await page.text('No decisions yet').expectShown();

  await app.scenario.expireSessions();
  const late = app.holdResponses(/view=mine/);
  await sidebar.role('link', 'Home').click();
  await late.held;
  await signIn(signInModal, 'approver');
  await page.role('link', 'For the approver').expectShown();

  late.release();
  await page.role('link', 'By the approver').expectShown();
  await signInModal.expectAbsent();
});

test('the modal opens by itself when the time is up', async () => {
  const app = await RenderedApp.start({ settings: { SESSION_IDLE_SECONDS: '600' } });

  await app.openAs('requester', '/requests');
  await page.text('No requests yet').expectShown();
  await signInModal.expectAbsent();
  app.scenario.advanceClock(601_000);

  await signInModal.expectShown();
});

test('another user in the modal gets their home page, and the waiting call is never sent', async () => {
  const app = await openExpiredForm('Private plan');

  await submitOrder();
  await signIn(signInModal, 'colleague');

  await until(() => expect(app.url).toBe('/'));
  await page.role('link', 'New request').click();
  await page.field('Title').expectValue('');
  expect(app.storedText).not.toContain('Private');

  const { db } = await app.server.context();

  expect(await db.selectFrom('requests').select('id').execute()).toEqual([]);
});

test('the modal offers to sign out', async () => {
  await openExpiredForm('Desk');
  await submitOrder();
  await press('Sign out', signInModal);

  await heading('Sign in to Countersign').expectShown();
  await signInModal.expectAbsent();
});

test('a revoked permission gives "not allowed", and no modal', async () => {
  const app = await RenderedApp.start();
  const { body: request } = await (await app.clientOf('requester')).fileRequest();
  const { db } = await app.server.context();

  await app.openAs('approver', `/requests/${request.id}`);
  await page.field('Comment').fill('Fine by me');
  await db
    .updateTable('users')
    .set({ role: 'requester' })
    .where('username', '=', 'approver')
    .execute();
  await press('Approve');

  await alert.expectToContain('not allowed');
  await signInModal.expectAbsent();
  await page.role('button', 'Account menu').expectShown();
});
