/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { TEST_PASSWORD } from '@testing/TemporaryServer';
import { RenderedApp } from '@tests/support/client/RenderedApp';
import {
  fillOrder,
  heading,
  page,
  press,
  sidebar,
  signIn,
  signOut,
  until,
  user,
} from '@tests/support/client/screen';

test('a double click signs in once', async () => {
  const app = await RenderedApp.start();

  await app.open('/login');
  await page.field('Email or username').fill('requester');
  await page.field('Password').fill(TEST_PASSWORD);
  await user.dblClick(await page.role('button', 'Sign in').find());

  await heading('Home').expectShown();
  expect(app.browser.network.calls.filter((call) => call.startsWith('POST'))).toHaveLength(1);
});

test('an invitee follows the mailed link and is signed in', async () => {
  const app = await RenderedApp.start();
  const admin = await app.clientOf('admin');

  await admin.post('/api/users', { email: 'ann@example.com', name: 'Ann', role: 'approver' });
  await app.open(await app.scenario.mailbox.linkFor('ann@example.com'));

  await page.field('Name').expectValue('Ann');
  await page.field('Password').fill('walnut ferry under seven lamps');
  await press('Create account');
  await heading('Home').expectShown();
  await page.role('link', /^Pending/).expectShown();
});

test('without mail, the open pages say to ask an admin', async () => {
  const app = await RenderedApp.start({ settings: { SMTP_URL: undefined } });

  await app.open('/forgot-password');
  await page.text('Ask an admin for a reset link.').expectShown();

  await app.open('/register');
  await page.text('Ask an admin to invite you.').expectShown();
});

test('a sign-out that the server missed is not undone by a reload', async () => {
  const app = await RenderedApp.start();

  await app.openAs('requester', '/');

  const reconnect = app.route(/\/api\/session$/, () => Promise.reject(new Error('No connection.')));

  await signOut();
  await heading('Sign in to Countersign').expectShown();

  await app.open('/requests');
  await heading('Sign in to Countersign').expectShown();

  reconnect();
  await until(async () =>
    expect((await app.browser.network.send('/api/session')).status).toBe(401),
  );
});

test('the next user, on a slow network, never sees the previous user’s page, rows, menu or drafts', async () => {
  const app = await RenderedApp.start();
  const { body: request } = await (
    await app.clientOf('approver')
  ).fileRequest({ title: 'Secret order' });
  const shown = new Set();
  const observer = new MutationObserver(() => shown.add(document.body.textContent));

  await app.openAs('approver', '/requests/new');
  await fillOrder('Secret draft');
  await sidebar.role('link', 'Home').click();
  await page.role('link', 'Secret order').click();
  expect(app.url).toBe(`/requests/${request.id}`);
  await signOut();
  await heading('Sign in to Countersign').expectShown();

  observer.observe(document, { childList: true, subtree: true, characterData: true });

  const lists = app.holdResponses(/\/api\/requests/);

  await signIn(page, 'requester');
  await lists.held;
  await heading('Home').expectShown();
  lists.release();

  await page.role('link', 'New request').click();
  await page.field('Title').expectValue('');
  observer.disconnect();
  expect([...shown].join()).toContain('Home');
  expect([...shown].join()).not.toMatch(/Secret|My affairs/);
  expect(app.storedText).not.toContain('Secret');
});
