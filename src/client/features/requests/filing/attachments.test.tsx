/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import {
  alert,
  attach,
  dialog,
  fillOrder,
  heading,
  page,
  press,
  submitOrder,
} from '@tests/support/client/screen';

async function openOrderForm() {
  const app = await RenderedApp.start();

  await app.openAs('requester', '/requests/new');

  return app;
}

async function filedRequests(app: RenderedApp) {
  return (await (await app.clientOf('requester')).get('/api/requests')).body.items;
}

const UPLOADS = /\/api\/upload/;
const main = page.role('main');

test('submit waits for the attachments', async () => {
  const app = await openOrderForm();
  const upload = app.holdResponses(UPLOADS);

  await fillOrder('Desk');
  await attach('quote.txt', 'quote');
  await main.role('progressbar', /quote.txt/).expectShown();

  await submitOrder();
  await page.text('as soon as the attachments are in').expectShown();
  expect(await filedRequests(app)).toEqual([]);

  upload.release();
  await heading('Desk').expectShown();
  await page.role('link', 'quote.txt').expectShown();
});

test('a failed attachment stops the submit, and can be retried', async () => {
  const app = await openOrderForm();
  const stopFailing = app.route(UPLOADS, async () => new Response(null, { status: 400 }));

  await fillOrder('Desk');
  await attach('quote.txt', 'quote');
  await submitOrder();
  await page.text('An attachment did not arrive').expectShown();

  stopFailing();
  await press('Retry quote.txt', main);
  await submitOrder();
  await heading('Desk').expectShown();
  await page.role('link', 'quote.txt').expectShown();
});

test('a cancelled attachment is left out', async () => {
  (await openOrderForm()).holdResponses(UPLOADS);
  await fillOrder('Desk');
  await attach('quote.txt', 'quote');
  await press('Cancel quote.txt', main);
  await submitOrder();

  await heading('Desk').expectShown();
  await page.text('quote.txt').expectAbsent();
});

test('a file from the library is attached, and then cannot be deleted', async () => {
  const app = await RenderedApp.start();
  const requester = await app.clientOf('requester');

  await requester.upload('quote.txt', 'quote');

  const { body: doomed } = await requester.upload('doomed.txt', 'doomed');

  await app.openAs('requester', '/requests/new');
  await fillOrder('Desk');
  await press('From your files');
  await page.role('checkbox', 'Attach quote.txt').click();
  await page.role('checkbox', 'Attach doomed.txt').click();
  await press('Done');

  await requester.delete(`/api/files/${doomed.id}`);
  await submitOrder();
  await alert.expectToContain('“doomed.txt” is no longer among your files');
  await press('Remove doomed.txt');
  await submitOrder();
  await heading('Desk').expectShown();

  await app.open('/files');
  await press('Delete quote.txt');
  await press('Delete', dialog);
  await alert.expectToContain('request');
});
