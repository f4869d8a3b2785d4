import type { Page } from '@contract/http/lists';
import type { Person } from '@contract/users/people';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

test('colleagues are found by name, and nothing but their name is exposed', async () => {
  const requester = await (await start()).signIn('requester');
  const find = async (query: string) =>
    (await requester.get<Page<Person>>(`/api/people?${query}`)).body.items;

  expect(await find('q=MULLER')).toEqual([{ id: expect.any(String), name: 'Jonas Müller' }]);
  expect(await find('canDecide=true')).toMatchObject([
    { name: 'Ada Okafor' },
    { name: 'Priya Raman' },
  ]);
  expect((await requester.get('/api/people/none')).status).toBe(404);
  expect((await requester.get('/api/roles')).body).toMatchObject({
    items: [{ key: 'admin', name: 'Admin' }, { key: 'approver' }, { key: 'requester' }],
  });
});
