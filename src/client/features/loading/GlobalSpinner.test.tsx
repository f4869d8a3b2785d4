/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import {
  alert,
  fillOrder,
  heading,
  page,
  sidebar,
  signInModal,
  submitOrder,
} from '@tests/support/client/screen';

// The exact timing is tested with a manual clock, in spinnerSaga.test.ts.

const spinner = page.role('progressbar', 'Loading');

test('the spinner shows until the last of two slow calls has ended', async () => {
  const app = await RenderedApp.start();
  const mine = app.holdResponses(/view=mine/);
  const pending = app.holdResponses(/view=pending/);

  await (await app.clientOf('approver')).fileRequest({ title: 'Desk' });
  await app.openAs('approver', '/files');
  await sidebar.role('link', 'Home').click();
  await spinner.expectShown();

  mine.release();
  await page.role('link', 'Desk').expectShown();
  await spinner.expectShown();

  pending.release();
  await spinner.expectAbsent();
});

test('the spinner hides when a slow page is left and the next call fails', async () => {
  const app = await RenderedApp.start();

  app.holdResponses(/view=mine/);
  app.route(/view=processed/, async () => new Response(null, { status: 500 }));
  await app.openAs('approver', '/requests?sort=newest');
  await spinner.expectShown();

  await sidebar.role('link', 'Processed').click();
  await heading('Processed').expectShown();
  await alert.expectShown();
  await spinner.expectAbsent();
});

test('a call that waits at the gate shows no spinner', async () => {
  const app = await RenderedApp.start();

  app.blockLiveUpdates();
  await app.openAs('requester', '/requests/new');
  await fillOrder('Desk');
  await app.scenario.expireSessions();

  const filing = app.holdResponses(/\/api\/requests$/);

  // The draft's own sync would otherwise find the session gone first.
  app.holdResponses(/\/api\/drafts/);
  await submitOrder();
  await spinner.expectShown();
  filing.release();

  await signInModal.expectShown();
  await page.role('progressbar', undefined, { hidden: true }).expectAbsent();
});
