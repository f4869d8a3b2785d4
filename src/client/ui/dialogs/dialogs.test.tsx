/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import { dialog, page, press, user } from '@tests/support/client/screen';

async function openFiles() {
  const app = await RenderedApp.start();

  await (await app.clientOf('requester')).upload('quote.txt', 'quote');
  await app.openAs('requester', '/files');

  return app;
}

const names = page.role('table').role('link');

test('a confirmation does nothing on Cancel or Escape, and acts once on a double click', async () => {
  const app = await openFiles();
  const deletions = () =>
    app.browser.network.calls.filter((call) => call.startsWith('DELETE /api/files'));

  await press('Delete quote.txt');
  await press('Cancel', dialog);
  await press('Delete quote.txt');
  await page.role('dialog', /quote.txt/).expectShown();
  await user.keyboard('{Escape}');
  await dialog.expectAbsent();
  expect(deletions()).toEqual([]);

  await press('Delete quote.txt');
  await user.dblClick(await dialog.role('button', 'Delete').find());
  await page.text('No files yet').expectShown();
  expect(deletions()).toHaveLength(1);
});

test('a form’s dialog stays open on an error, and closes once it is saved', async () => {
  const app = await openFiles();

  await press('Rename quote.txt');
  await dialog.field('Name').expectFocused();
  await dialog.field('Name').fill('offer.txt');

  const stopFailing = app.route(
    /^PATCH \/api\/files/,
    async () => new Response(null, { status: 500 }),
  );

  await user.keyboard('{Enter}');
  await dialog.role('alert').expectShown();
  await dialog.field('Name').expectValue('offer.txt');

  stopFailing();
  await user.type(await dialog.field('Name').find(), '{Enter}');
  await dialog.expectAbsent();
  await names.expectTexts(['offer.txt']);
});
