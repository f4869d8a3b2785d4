// The example's own tests run on the packed kit, and so on SQLite alone. This one runs on both.
import { BUDGETS, buildExtension } from '@tests/support/extensions';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { temporaryFolder } from '@tests/support/temporaryFolder';

const defer = cleanUpAfterEach();
const start = serverPerTest();

test('of filings at once, only those that fit take the last of a budget', async () => {
  const { path, remove } = await temporaryFolder();

  defer(remove);

  const server = await start({ environment: { EXTENSIONS: await buildExtension(path, BUDGETS) } });
  const admin = await server.signIn('admin');
  const names = ['requester', 'colleague'];
  const members = await Promise.all(names.map(server.user));
  const clients = await Promise.all(names.map(server.signIn));
  const group = await admin.post('/api/groups', {
    name: 'Team',
    memberIds: members.map(({ id }) => id),
  });

  await admin.post('/api/budgets', {
    groupId: group.body.id,
    amount: '100',
    currency: 'USD',
    startsOn: '2000-01-01',
    endsOn: '2999-12-31',
    onOverrun: 'refuse',
  });

  const responses = await Promise.all(
    Array.from({ length: 12 }, (_, index) => clients[index % 2].fileRequest({ amount: '30' })),
  );

  expect(responses.map(({ status }) => status).sort()).toEqual([
    ...Array(3).fill(201),
    ...Array(9).fill(400),
  ]);
  expect((await admin.get('/api/budgets')).body.items).toMatchObject([{ left: '10.00' }]);
});
