/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import iconv from 'iconv-lite';

import { RenderedApp } from '@tests/support/client/RenderedApp';
import { attach, heading, page, press } from '@tests/support/client/screen';
import { readSample } from '@tests/support/readSample';

test('a file is previewed with its errors, fixed, given its encoding and imported', async () => {
  const app = await RenderedApp.start({ settings: { SMTP_URL: undefined } });
  const list =
    'E-Mail;Name;Role\nlukasz@example.com;Łukasz Wałęsa;Approver\nadmin@example.com;Ada;\n';
  const problems = page.role('table', 'Problems');

  await app.openAs('admin', '/admin/users/import');
  await page.text('no invitation will be sent').expectShown();
  await attach('staff.csv', `${list}nobody;Bob;`);
  await problems.role('row').at(-1).expectTexts(['4"nobody" is not an email address.']);
  await page.role('button', /Invite/).expectAbsent();

  await attach('staff.csv', iconv.encode(list, 'windows-1250'));
  await problems.expectToContain('Name the encoding');
  await page.field('Encoding').select(/windows-1250/);
  await page.role('row', /admin@example.com/).expectToContain('Exists');
  await press('Invite 1 user');

  await heading('Users').expectShown();
  await page.role('button', 'Invite 1 user').expectAbsent();
  await page.role('row', /lukasz@example.com/).expectToContain('Łukasz Wałęsa');
});

test('the preview shows what each column became and who is left out, and the admin changes it', async () => {
  const app = await RenderedApp.start();
  const notes = page.role('table', 'Notes');

  await app.openAs('admin', '/admin/users/import');
  await attach('slack.csv', readSample('slack.csv'));

  await page.field('Read “fullname” as').expectValue('name');
  await notes.expectToContain('bob@example.org is left out');

  await page.field('Read “status” as').select('Unused');
  await page.role('button', 'Invite 2 users').expectShown();

  await attach('staff.xlsx', readSample('filtered-rows.xlsx'));
  await notes.expectToContain('is hidden');
  await press('Leave them out');
  await press('Invite 1 user');

  await page.text('1 user is invited.').expectShown();
});
