/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { loseResponse } from '@testing/network/transmit';
import { RenderedApp } from '@tests/support/client/RenderedApp';
import {
  alert,
  dialog,
  fillOrder,
  heading,
  page,
  press,
  submitOrder,
  until,
  user,
} from '@tests/support/client/screen';

async function openOrderForm() {
  const app = await RenderedApp.start();

  await app.openAs('requester', '/requests/new');

  return app;
}

async function filedRequests(app: RenderedApp) {
  return (await (await app.clientOf('requester')).get('/api/requests')).body.items;
}

test('bad input is shown at its field, and everything typed stays', async () => {
  await openOrderForm();
  await page.field('Title').fill(' \u3000 ');
  await submitOrder();
  await page.field('Title').expectFocused();
  await page.field('Title').expectDescription('Fill this in.');

  await fillOrder('x'.repeat(201), '12', 'Keep me');
  await submitOrder();
  await page.field('Title').expectDescription('Use at most 200 characters.');
  await page.field('Title').expectValue('x'.repeat(201));

  await page.field('Title').fill('Desk');
  await page.field('Amount').fill('a lot');
  await submitOrder();
  await page.field('Amount').expectDescription(/Enter an amount/);
  await page.field('Description').expectValue('Keep me');
});

test('every empty required field is marked, the first gets the focus, and nothing is sent', async () => {
  const app = await openOrderForm();

  await submitOrder();
  await page.field('Title').expectFocused();
  await page.role('textbox', undefined, { description: 'Fill this in.' }).expectTexts(['', '']);
  await page.field('Amount').expectDescription('Fill this in.');

  await page.field('Title').fill('Desk');
  await page.field('Title').expectDescription('');
  await page.field('Amount').expectDescription('Fill this in.');
  expect(app.browser.network.calls).not.toContain('POST /api/requests');
});

test('amounts and dates are sent as they were read', async () => {
  const app = await openOrderForm();

  await fillOrder('Cable', '1.234,50');
  await page.field('Amount').expectDescription('Read as $1,234.50');
  await page.field('Needed by').fill('1 March 2026');
  await submitOrder();
  await heading('Cable').expectShown();

  expect((await (await app.clientOf('requester')).get(`/api${app.url}`)).body).toMatchObject({
    amount: '1234.50',
    fields: { neededBy: '2026-03-01' },
  });
});

test('in a long text Enter starts a line, and Ctrl+Enter submits', async () => {
  const app = await openOrderForm();

  await fillOrder('Desk');
  await user.keyboard('a{Enter}b');
  await page.field('Description').expectValue('a\nb');
  expect(await filedRequests(app)).toEqual([]);

  await user.keyboard('{Control>}{Enter}{/Control}');
  await heading('Desk').expectShown();
});

test('the server’s error is shown at its field, which gets the focus, until that is edited', async () => {
  const app = await RenderedApp.start();

  await app.openAs('admin', '/admin/users');
  await press('Invite a user');
  await dialog.field('Email').fill('requester@example.com');
  await dialog.field('Name').fill('Twin');
  await dialog.field('Role').select('Approver');
  await press('Invite', dialog);

  await dialog.field('Email').expectDescription(/already/);
  await dialog.field('Email').expectFocused();
  await dialog.field('Name').expectValue('Twin');

  await dialog.field('Email').fill('twin@example.com');
  await dialog.field('Email').expectDescription('');
});

test('a password is sent, but is never stored, and so does not outlast a reload', async () => {
  const app = await RenderedApp.start();

  await app.openAs('requester', '/account');
  await press('Change password');
  await dialog.field('Current password').fill('not the password');
  await dialog.field('New password').fill('plum ferry under nine moons');
  await press('Save', dialog);
  await dialog.role('alert').expectToContain('wrong');
  await dialog.field('New password').expectValue('plum ferry under nine moons');

  await app.reload();
  await press('Change password');
  await dialog.field('New password').expectValue('');
  expect(app.storedText).not.toMatch(/plum ferry|not the password/);
});

test('a response that is lost, even across a reload, files the request once', async () => {
  const app = await openOrderForm();
  const stopLosing = app.route(/\/api\/requests$/, loseResponse);

  await fillOrder('Desk');
  await submitOrder();
  await until(async () => {
    // Skips the pauses between the retries.
    app.scenario.advanceClock(1000);
    expect(document.body.textContent).toContain('cannot be reached');
  });
  await alert.expectToContain('cannot be reached');

  stopLosing();
  await app.reload();
  await submitOrder();
  await heading('Desk').expectShown();
  expect(await filedRequests(app)).toMatchObject([{ title: 'Desk' }]);
});
