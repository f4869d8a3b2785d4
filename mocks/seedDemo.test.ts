import type { Overview } from '@contract/dashboard/overview';
import type { Page } from '@contract/http/lists';
import { requestStatuses, type RequestSummary } from '@contract/requests/requests';
import { demoAccounts } from '@server/modules/sampleData/demoAccounts';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { seedDemo } from './seedDemo';

const start = serverPerTest();

test('each demo account signs in with the demo password, and sees six months of data', async () => {
  const server = await start({ accounts: false });

  await seedDemo(server.context, 'demo');

  async function get(username: string, path: string) {
    const browser = server.client();

    await browser.signIn(`${username}@example.com`, 'demo');

    return (await browser.get<Page<RequestSummary> & Overview>(path)).body;
  }

  for (const [username, { role }] of Object.entries(demoAccounts)) {
    expect(await get(username, '/api/session')).toMatchObject({ user: { username, role } });
  }

  const own = await get('requester', '/api/requests?limit=200');
  const pending = await get('approver', '/api/requests?view=pending&limit=200');
  const { spend, secondsToDecision } = await get('admin', '/api/overview');

  expect(new Set(own.items.map(({ status }) => status))).toEqual(new Set(requestStatuses));
  // Two of them as the delegate of an absent manager.
  expect(pending.total).toBe(31);
  expect(pending.items.some(({ attachmentCount }) => attachmentCount > 0)).toBe(true);
  expect(spend.length).toBeGreaterThan(3);
  expect(secondsToDecision.slice(0, -1)).not.toContain(null);
  expect(await get('admin', '/api/users?state=invited')).toMatchObject({ total: 0 });
  expect((await get('admin', '/api/audit?action=user.created&limit=200')).items).toMatchObject(
    Array(27).fill({ actor: { name: demoAccounts.admin.name } }),
  );
  expect(await get('admin', '/')).toContain('"hasSampleData":true');
});

test('an existing data folder is left unchanged', async () => {
  const server = await start();

  expect(await seedDemo(server.context, 'another password')).toBe('reused');
  expect((await (await server.signIn('requester')).get('/api/requests')).body).toMatchObject({
    total: 0,
  });
});
