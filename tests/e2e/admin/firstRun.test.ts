import { heading, signIn } from '../support/actions';
import { demoTest, expect, test } from '../support/test';

const freshInstall = test.extend({ serverOptions: { accounts: false }, checksSecrets: true });

freshInstall('the printed link sets up the first admin', async ({ page, server }) => {
  await page.goto('/');
  await expect(page.getByText('There is no account yet')).toBeVisible();

  await expect.poll(() => server.output).toContain('/setup');
  await page.goto(/http\S+\/setup\S+/.exec(server.output)?.[0] ?? '');
  await page.getByLabel('Name').fill('First Admin');
  await page.getByLabel('Email').fill('first@example.com');
  await page.getByLabel('Password').fill('short');
  await page.getByLabel('Add sample data').check();
  await page.getByRole('button', { name: 'Create admin' }).click();
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription(/Use at least 15/);

  await page.getByLabel('Password').fill('four unrelated little words');

  // The response waits for six months of sample data to be created, which takes seconds of CPU.
  const created = page.waitForResponse('/api/setup', { timeout: 0 });

  await page.getByRole('button', { name: 'Create admin' }).click();
  expect((await created).ok()).toBe(true);
  await expect(heading(page, 'Home')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Waiting for you' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Invite colleagues' })).toBeVisible();
  await expect(page.getByText('Includes sample data')).toBeVisible();
});

demoTest('the demo has accounts and requests', async ({ page }) => {
  await page.goto('/approvals/pending');
  await signIn(page, 'approver@example.com');

  await expect(
    page.getByRole('table', { name: 'Pending' }).getByRole('link').first(),
  ).toBeVisible();
});
