import iconv from 'iconv-lite';

import { readSample } from '@tests/support/readSample';

import { attach, heading } from '../support/actions';
import { expect, test } from '../support/test';

test('a file is previewed with its errors, fixed, given its encoding and imported', async ({
  page,
  openAs,
}) => {
  const list =
    'E-Mail;Name;Role\nlukasz@example.com;Łukasz Wałęsa;Approver\nadmin@example.com;Ada;\n';
  const problems = page.getByRole('table', { name: 'Problems' });
  await openAs('admin', '/admin/users/import');

  await expect(page.getByText('no invitation will be sent')).toBeVisible();
  await attach(page, 'staff.csv', `${list}nobody;Bob;`);
  await expect(problems.getByRole('row').last()).toHaveText('4"nobody" is not an email address.');
  await expect(page.getByRole('button', { name: 'Invite' })).toBeHidden();

  await attach(page, 'staff.csv', iconv.encode(list, 'windows-1250'));
  await expect(problems).toContainText('Name the encoding');
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await expect(page.getByRole('row', { name: 'admin@example.com' })).toContainText('Exists');
  await page.getByRole('button', { name: 'Invite 1 user' }).click();

  await expect(heading(page, 'Users')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Invite 1 user' })).toBeHidden();
  await expect(page.getByRole('row', { name: 'lukasz@example.com' })).toContainText(
    'Łukasz Wałęsa',
  );
});

test('the preview shows what each column became and who is left out, and the admin changes it', async ({
  page,
  openAs,
}) => {
  await openAs('admin', '/admin/users/import');
  await attach(page, 'slack.csv', readSample('slack.csv'));

  await expect(page.getByLabel('Read “fullname” as')).toHaveValue('name');
  await expect(page.getByRole('table', { name: 'Notes' })).toContainText(
    'bob@example.org is left out',
  );

  await page.getByLabel('Read “status” as').selectOption('Unused');
  await expect(page.getByRole('button', { name: 'Invite 2 users' })).toBeVisible();

  await attach(page, 'staff.xlsx', readSample('filtered-rows.xlsx'));
  await expect(page.getByRole('table', { name: 'Notes' })).toContainText('is hidden');
  await page.getByRole('button', { name: 'Leave them out' }).click();
  await page.getByRole('button', { name: 'Invite 1 user' }).click();

  await expect(page.getByText('1 user is invited.')).toBeVisible();
});
