import { execFileSync } from 'node:child_process';

import { defineType } from '@tests/support/server/approvalFixture';

import { heading, signIn } from '../support/actions';
import { expect, test } from '../support/test';
import { addVirtualAuthenticator, onLocalhost } from '../support/virtualAuthenticator';

test.use({ checksSecrets: true, baseURL: ({ server }, use) => use(onLocalhost(server.url)) });

test('an approver signs one decision and then two with one touch, and the record verifies and prints', async ({
  page,
  server,
}) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const admin = await server.signIn('admin');
  const requester = await server.signIn('requester');
  const file = async (title: string) =>
    (await requester.fileRequest({ type: 'expense', title })).body;

  await admin.post('/api/request-types', { definition: defineType({ requiresSignature: true }) });

  const [first, second] = [
    await file('Sample flight'),
    await file('Sample hotel'),
    await file('Sample taxi'),
  ];
  const authenticator = await addVirtualAuthenticator(page);

  await page.goto(`/requests/${first?.id}`);
  await signIn(page, 'approver');
  await page.getByLabel('Comment').fill('Within budget');
  await button('Approve').click();
  await expect(page.getByRole('alert')).toContainText('Add a passkey');

  await page.goto('/account');
  await button('Add a passkey').click();
  await expect(button(/^Rename/)).toBeVisible();
  await page.goto(`/requests/${first?.id}`);

  // A closed prompt is no error, and the comment stays.
  await authenticator.setVerified(false);
  await Promise.all([
    page.waitForResponse('**/api/decisions/challenge'),
    button('Approve').click(),
  ]);
  await expect(page.getByLabel('Comment')).toBeEditable();
  await expect(page.getByLabel('Comment')).toHaveValue('Within budget');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await authenticator.setVerified(true);
  await button('Approve').click();
  await expect(page.getByText('Signed with a passkey')).toBeVisible();

  await page.goto('/approvals/pending');
  await page.getByRole('checkbox', { name: /Sample hotel/ }).check();
  await page.getByRole('checkbox', { name: /Sample taxi/ }).check();
  await button(/^Approve/).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Approve/ })
    .click();
  await expect(page.getByRole('dialog')).toContainText('2 of 2');

  await page.goto(`/requests/${second?.id}`);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Full record (ZIP)' }).click(),
  ]);

  const command = ['dist/server/countersign.mjs', 'verify', await download.path()];

  expect(execFileSync(process.execPath, command, { env: {} }).toString()).toMatch(
    /"Sample hotel": approved[^]*and by the passkey[^]*The record is intact/,
  );

  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(heading(page, 'Sample hotel')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await expect(page.getByRole('button')).toHaveCount(0);
});
