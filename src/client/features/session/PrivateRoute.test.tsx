/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import {
  fillOrder,
  heading,
  page,
  press,
  sidebar,
  signIn,
  signInModal,
  submitOrder,
} from '@tests/support/client/screen';

test('a visitor is sent to sign in, and then to the path, query and hash that they asked for', async () => {
  const app = await RenderedApp.start();
  const target = '/requests?q=desk#top';

  await app.open(target);
  await heading('Sign in to Countersign').expectShown();
  expect(app.url).toBe('/login');
  await sidebar.expectAbsent();

  await signIn(page, 'requester');
  await heading('My requests').expectShown();
  expect(app.url).toBe(target);
});

test('a nested page inherits its permission, and the 403 page is inside the shell', async () => {
  const app = await RenderedApp.start();

  await app.openAs('requester', '/approvals/pending');

  await heading('Not allowed').expectShown();
  await sidebar.role('link', 'Requests').expectShown();
  await sidebar.text('My affairs').expectAbsent();
  expect(app.url).toBe('/approvals/pending');
});

test('a page stays as it is while the session is expired, and goes on sign-out', async () => {
  const app = await RenderedApp.start();

  await app.openAs('requester', '/requests/new');
  await fillOrder('Desk');

  const title = await page.field('Title').find();

  await app.scenario.expireSessions();
  await submitOrder();
  await signInModal.expectShown();
  expect(title.isConnected).toBe(true);
  expect(app.url).toBe('/requests/new');

  await press('Sign out', signInModal);
  await heading('Sign in to Countersign').expectShown();
  expect(title.isConnected).toBe(false);
});

test('a reload with an expired session brings the draft back after sign-in', async () => {
  const app = await RenderedApp.start();

  app.blockLiveUpdates();
  await app.openAs('requester', '/requests/new');
  await fillOrder('Desk');
  await app.scenario.expireSessions();
  await app.reload();
  await signIn(page, 'requester');

  await page.field('Title').expectValue('Desk');
});
