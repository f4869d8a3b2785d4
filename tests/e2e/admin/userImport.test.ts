import iconv from 'iconv-lite';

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

  await attach(page, 'staff.csv', `${list}nobody;Bob;`);
  await expect(problems.getByRole('row').last()).toHaveText('4"nobody" is not an email address.');
  await expect(page.getByRole('button', { name: 'Invite' })).toBeHidden();

  await attach(page, 'staff.csv', iconv.encode(list, 'windows-1250'));
  await expect(problems).toContainText('Name the encoding');
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await expect(page.getByRole('row', { name: 'admin@example.com' })).toContainText('Exists');
  await page.getByRole('button', { name: 'Invite 1 user' }).click();

  await expect(heading(page, 'Users')).toBeVisible();
  await expect(page.getByRole('row', { name: 'lukasz@example.com' })).toContainText(
    'Łukasz Wałęsa',
  );
});
