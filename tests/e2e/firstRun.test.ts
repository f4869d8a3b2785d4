import path from 'node:path';

import { DIST, ServerProcess } from '@tests/support/server/ServerProcess';

import { heading, signIn } from './support/actions';
import { expect, test as base } from './support/test';

function withServer(entry: string, environment = {}) {
  return base.extend({
    async server({ dataDir }, use) {
      const server = new ServerProcess(dataDir, environment, path.join(DIST, 'server', entry));

      await server.start();
      await use(server);
      await server.kill();
    },
  });
}

const freshInstall = withServer('countersign.mjs', { REDUX_DEVTOOLS: 'true' }).extend({
  checksSecrets: true,
});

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

  // The answer comes once six months of sample data are filed, which takes seconds of CPU.
  const created = page.waitForResponse('/api/setup', { timeout: 0 });

  await page.getByRole('button', { name: 'Create admin' }).click();
  expect((await created).ok()).toBe(true);
  await expect(heading(page, 'Home')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Waiting for you' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Invite colleagues' })).toBeVisible();
  await expect(page.getByText('Includes sample data')).toBeVisible();
});

withServer('demo.mjs', { DEMO_PASSWORD: 'demo' })(
  'the demo has accounts and requests',
  async ({ page }) => {
    await page.goto('/approvals/pending');
    await signIn(page, 'approver@example.com', 'demo');

    await expect(
      page.getByRole('table', { name: 'Pending' }).getByRole('link').first(),
    ).toBeVisible();
  },
);
