import path from 'node:path';

import AxeBuilder from '@axe-core/playwright';

import { BUDGETS, buildExtension, packageJson } from '@tests/support/extensions';
import { temporaryFolder } from '@tests/support/temporaryFolder';
import { unpackFixture } from '@tests/upgrade/unpackFixture';

import { fillOrder, heading, sidebar, submitOrder } from '../support/actions';
import { expect, test as base } from '../support/test';

const FAULTY = {
  'package.json': packageJson('faulty'),
  'src/client/Throws.tsx': 'export default function Throws() { throw new Error("planted"); }',
  'src/client/feature.ts': `
    import { take } from 'typed-redux-saga';

    const load = () => import('./Throws');

    function* faultySaga() {
      yield* take('filing/succeeded');
      throw new Error('planted');
    }

    export default {
      pages: [{ path: '/faulty', title: () => 'Faulty', page: load }],
      sagas: { faultySaga },
      slots: { requestForm: [load] },
    };`,
};

const budgetBuilds = {
  'built now': (folder: string) => buildExtension(folder, BUDGETS),
  'as a release built it': (folder: string) => unpackFixture('budgets-9256a55.zip', folder),
};

function testWith(writeExtension: (folder: string) => Promise<string>) {
  return base.extend({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async settings({}, use) {
      const folder = await temporaryFolder();

      await use({ EXTENSIONS: await writeExtension(path.join(folder.path, 'extension')) });
      await folder.remove();
    },
  });
}

for (const [build, writeBudgets] of Object.entries(budgetBuilds)) {
  testWith(writeBudgets)(
    `a budget is set, shown where it matters, and refuses at the field: ${build}`,
    async ({ page, server, openAs }) => {
      const memberIds = [
        (await (await server.signIn('requester')).get('/api/session')).body.user.id,
      ];
      const scripts: string[] = [];

      await (await server.signIn('admin')).post('/api/groups', { name: 'Design', memberIds });
      page.on('request', (request) => scripts.push(request.url()));
      await openAs('admin', '/files');
      await expect(heading(page, 'Files')).toBeVisible();

      expect(scripts.filter((url) => url.includes('/extensions/'))).toEqual([
        expect.stringContaining('/budgets/feature.'),
      ]);

      await sidebar(page).getByRole('link', { name: 'Budgets' }).click();
      await page.getByRole('button', { name: 'New budget' }).click();
      await page.getByLabel('Amount').fill('100');
      await page.reload();
      await page.getByRole('button', { name: 'New budget' }).click();
      await expect(page.getByLabel('Amount')).toHaveValue(/^100/);
      await page.getByLabel('Group').selectOption('Design');
      await page.getByLabel('Going over').selectOption('Is refused');
      await page.getByRole('textbox', { name: 'First day' }).fill('2000-01-01');
      await page.getByRole('textbox', { name: 'Last day' }).fill('2099-12-31');

      // The response is lost, and after a reload the restored draft is saved again, to one effect.
      await page.route('**/api/budgets', (route) =>
        route.request().method() === 'POST'
          ? route.fetch().then(() => route.fulfill({ status: 500 }))
          : route.fallback(),
      );
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
      await page.unrouteAll({ behavior: 'wait' });
      await page.reload();
      await page.getByRole('button', { name: 'New budget' }).click();
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByRole('dialog')).toHaveCount(0);
      await expect(page.getByRole('row', { name: 'Design' })).toHaveCount(1);
      await expect(page.getByRole('row', { name: 'Design' })).toContainText('$100.00');

      await sidebar(page).getByRole('link', { name: 'Roles' }).click();
      await expect(page.getByRole('rowheader', { name: 'Manage budgets' })).toBeVisible();

      await openAs('requester', '/requests/new?type=purchase-order');
      await expect(page.getByText('Design has $100.00 left of $100.00.')).toBeVisible();
      await fillOrder(page, 'Monitor', '120');
      await submitOrder(page);
      await expect(page.getByLabel('Amount')).toHaveAccessibleDescription(
        /more than the 100.00 USD/,
      );
      await page.getByLabel('Amount').fill('70');
      await submitOrder(page);
      await expect(page.getByText('With this request, Design has $30.00 left')).toBeVisible();

      // The extension bundles this MUI component, which has styles only if it got the console's nonce.
      await sidebar(page).getByRole('link', { name: 'Home' }).click();
      await expect(page.getByRole('progressbar', { name: 'Design has $30.00' })).toHaveCSS(
        'height',
        '4px',
      );
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    },
  );
}

testWith((folder) => buildExtension(folder, FAULTY))(
  'a page, a panel, a saga or a script that fails breaks only itself',
  async ({ page, openAs, browserErrors }) => {
    await openAs('requester', '/faulty');
    await expect(page.getByText('Something went wrong on this page')).toBeVisible();

    await page.goto('/requests/new?type=purchase-order');
    await expect(page.getByText('A panel of the extension faulty has failed')).toBeVisible();
    await fillOrder(page, 'Lamp');
    await submitOrder(page);
    await expect(heading(page, 'Lamp')).toBeVisible();
    await expect(page.getByRole('alert')).toContainText('faulty/faultySaga');

    await page.route('**/assets/extensions/**', (route) => route.abort());
    await page.reload();
    await expect(page.getByText('The extension faulty did not load')).toBeVisible();
    await expect(heading(page, 'Lamp')).toBeVisible();

    expect(browserErrors.splice(0).filter((error) => !/planted|faulty/.test(error))).toEqual([]);
  },
);
