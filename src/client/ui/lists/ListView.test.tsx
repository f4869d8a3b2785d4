/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import {
  alert,
  fillOrder,
  heading,
  page,
  press,
  signOut,
  until,
} from '@tests/support/client/screen';

const titles = page.role('table').role('link');
const search = page.role('searchbox', 'Search');

async function startWith(...requests: string[]) {
  const app = await RenderedApp.start();
  const requester = await app.clientOf('requester');

  for (const title of requests) {
    await requester.fileRequest({ title });
  }

  return app;
}

test('the table is named, has a header for each column, and shows what was written as text', async () => {
  const app = await startWith('<b>Desk</b>', 'Lamp');
  const table = page.role('table', 'My requests');

  await app.openAs('requester', '/requests');

  await table.role('columnheader', 'Title').expectShown();
  await table.role('row').expectTexts([/Title.*Amount/, /Lamp.*Pending/, /<b>Desk<\/b>/]);
});

test('no matches is not the same as nothing at all, and offers to clear the search', async () => {
  const app = await startWith('Desk');

  await app.openAs('requester', '/requests?q=lamp');
  await page.text('No requests yet').expectAbsent();
  await press(/^Clear/, page.role('main'));

  await titles.expectTexts(['Desk']);
  await search.expectValue('');
  expect(app.url).toBe('/requests');
});

test('a link with a bad parameter gives an error, whose retry drops the parameter', async () => {
  const app = await startWith('Desk');

  await app.openAs('requester', '/requests?status=unheard-of');
  await press('Try again', alert);

  await titles.expectTexts(['Desk']);
  await alert.expectAbsent();
  expect(app.url).toBe('/requests');
});

test('a response of the wrong shape gives an error with a retry, and the rest still works', async () => {
  const app = await startWith();
  const mend = app.route(/\/api\/requests\?/, async () => Response.json({ items: 'none' }));

  // A live refresh would fix the list before the button is clicked.
  app.blockLiveUpdates();
  await app.openAs('requester', '/requests?sort=newest');
  await alert.expectToContain('makes no sense');

  await page.role('link', 'New request').click();
  await fillOrder('Still works');
  app.history.goBack();
  await alert.expectToContain('makes no sense');

  mend();
  await press('Try again');
  await page.text('No requests yet').expectShown();

  await signOut();
  await heading('Sign in to Countersign').expectShown();
});

test('search and paging live in the URL', async () => {
  const app = await startWith('Chair', 'Desk 1', 'Desk 2', 'Desk 3');

  await app.openAs('requester', '/requests?limit=2');
  await search.fill('desk');
  await page.text('3 results').expectShown();
  await press('Next');
  await app.reload();

  await search.expectValue('desk');
  await titles.expectTexts(['Desk 1']);

  await press('Previous');
  await titles.expectTexts(['Desk 3', 'Desk 2']);
});

test('a search counts its matches as far as a page, however long that is', async () => {
  const app = await startWith(...Array(26).fill('Desk'));

  await app.openAs('requester', '/requests?q=desk');
  await page.text('More than 25 results').expectShown();

  await app.open('/requests?q=desk&limit=50');
  await page.text('26 results').expectShown();
});

test('an admin switches from their own requests to everyone’s', async () => {
  const app = await startWith('Chair');

  await app.openAs('admin', '/requests');
  await page.text('No requests yet').expectShown();

  await page.role('link', 'Show everyone’s').click();
  await search.fill('chair');
  await until(() => expect(app.url).toBe('/requests?view=all&q=chair'));
  await app.reload();

  await page.role('table', 'All requests').role('link').expectTexts(['Chair']);
});

test('when the only row of the last page is removed, the previous page is shown', async () => {
  const app = await startWith('One', 'Two', 'Three');

  await app.openAs('approver', '/approvals/pending?limit=2');
  await press('Next');
  await titles.click();
  await press('Reject');
  await page.text('rejected this').expectShown();
  app.history.goBack();

  await titles.expectTexts([/./, /./]);
  await page.text('2 results').expectShown();
});

test('a late response for an earlier search changes neither rows nor count', async () => {
  const app = await startWith('ab', 'ac', 'ad');
  const early = app.holdResponses(/[?&]q=a(&|$)/);

  await app.openAs('requester', '/requests');
  await search.fill('a');
  await early.held;
  await search.fill('ab');
  await page.text('1 result').expectShown();

  early.release();
  await until(() =>
    expect(app.browser.network.exchanges).not.toContainEqual(
      expect.objectContaining({ call: 'GET /api/requests', outcome: 'pending' }),
    ),
  );
  await new Promise(requestAnimationFrame);

  await titles.expectTexts(['ab']);
  await page.text('1 result').expectShown();
});
