// The budgets example as a release built it. tests/e2e/app/extensions.test.ts uses its page and form.
import { withScenario } from '@testing/index';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { unpackFixture } from './unpackFixture';

const defer = cleanUpAfterEach();
const start = serverPerTest();

const BUDGET = {
  amount: '100',
  currency: 'USD',
  startsOn: '2000-01-01',
  endsOn: '2999-12-31',
  onOverrun: 'refuse',
};

async function unpackBudgets() {
  const { path, remove } = await temporaryFolder();

  defer(remove);

  return unpackFixture('budgets-9256a55.zip', path);
}

test('its migration, routes and subscribers run in the server', async () => {
  const server = await start({ environment: { EXTENSIONS: await unpackBudgets() } });
  const admin = await server.signIn('admin');
  const requester = await server.signIn('requester');
  const memberIds = [(await server.user('requester')).id];
  const group = await admin.post('/api/groups', { name: 'Design', memberIds });
  const budget = { ...BUDGET, groupId: group.body.id };

  expect((await requester.post('/api/budgets', budget)).status).toBe(403);
  expect((await admin.post('/api/budgets', budget)).status).toBe(201);
  expect((await requester.fileRequest({ amount: '60' })).status).toBe(201);
  expect((await requester.fileRequest({ amount: '60' })).status).toBe(400);
  expect((await admin.get('/api/budgets')).body.items).toMatchObject([{ left: '40.00' }]);
});

test('the kit runs its script, opens its page and shows its error', async () =>
  withScenario(
    async (app) => {
      const admin = await app.signedInAs('admin');
      const requester = await app.signedInAs('requester');
      const memberIds = [requester.state.session.user.id];
      const group = await admin.api('POST /api/groups', { name: 'Design', memberIds });

      await admin.api('POST /api/budgets', { ...BUDGET, groupId: group.id });
      await admin.visit('/budgets');
      await requester.visit('/budgets');

      expect([admin.page, requester.page]).toEqual(['/budgets', 'forbidden']);
      expect(admin.sidebar).toContain('/budgets');

      await expect(
        requester.fileRequest({ title: 'Monitor', amount: '120', currency: 'USD' }),
      ).rejects.toThrow(/amount.*100\.00 USD that Design has left/);
    },
    { extensions: [await unpackBudgets()] },
  ));
