import type { Overview } from '@contract/dashboard/overview';
import { actOn, signInAll } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

test('spend is exact, split by currency and local month, and limited to visible requests', async () => {
  const server = await start();

  server.clock.advance((Date.parse('2040-02-29T20:00Z') - server.clock.now()) / 1000);

  const { requester, approver, admin, colleague } = await signInAll(server);

  async function decide(amount: string, currency: string, decision: string) {
    const { body: filed } = await requester.fileRequest({ amount, currency });
    const { body: halfway } = await actOn(approver, filed, 'decisions', { decision: 'approve' });

    server.clock.advance(60);
    await actOn(admin, halfway, 'decisions', { decision });
  }

  for (let count = 0; count < 11; count++) {
    await decide('9999999999999.99', 'USD', 'approve');
  }

  await decide('500', 'JPY', 'approve');
  await decide('700', 'EUR', 'reject');

  expect((await requester.get('/api/overview?timeZone=Pacific/Auckland')).body).toEqual({
    months: ['2039-10', '2039-11', '2039-12', '2040-01', '2040-02', '2040-03'],
    spend: [
      { currency: 'USD', amounts: ['0.00', '0.00', '0.00', '0.00', '0.00', '109999999999999.89'] },
      { currency: 'JPY', amounts: ['0', '0', '0', '0', '0', '500'] },
    ],
    secondsToDecision: [null, null, null, null, null, 60],
  });
  expect((await colleague.get('/api/overview')).body).toMatchObject({ spend: [] });
});

test('a request counts once for each user who can see it, even after they lose their role', async () => {
  const server = await start();
  const { requester, approver, admin } = await signInAll(server);
  const onlooker = await server.addUser({ role: 'approver' });
  const commenter = await server.addUser({ role: 'approver' });
  const readers = [
    requester,
    approver,
    admin,
    await server.signIn(onlooker.email),
    await server.signIn(commenter.email),
  ];

  const { body: filed } = await requester.fileRequest({ amount: '7' });

  await actOn(approver, filed, 'decisions', { decision: 'approve' });

  for (const client of [approver, readers[4], readers[4]]) {
    await client?.post(`/api/requests/${filed.id}/comments`, { comment: 'Noted.' });
  }

  const spendOfEach = () =>
    Promise.all(
      readers.map(async (client) =>
        (await client.get<Overview>('/api/overview')).body.spend[0]?.amounts.at(-1),
      ),
    );

  expect(await spendOfEach()).toEqual(['7.00', '7.00', '7.00', '7.00', '7.00']);

  await server.context.db
    .updateTable('users')
    .set({ role: 'requester' })
    .where('role', '=', 'approver')
    .execute();

  expect(await spendOfEach()).toEqual(['7.00', '7.00', '7.00', undefined, '7.00']);
});
