import { serverPerTest } from '@testing/server/serverPerTest';

import { demoAccounts } from './demoAccounts';
import { seedDemo } from './seedDemo';

const start = serverPerTest();

test('each demo account signs in with the demo password and has sample requests', async () => {
  const server = await start({ accounts: false });

  await seedDemo(server.context, 'demo');

  for (const [username, { role }] of Object.entries(demoAccounts)) {
    const browser = server.client();
    const { body } = await browser.signIn(`${username}@example.com`, 'demo');
    const samples = await browser.get<{ total: number }>('/api/requests?q=sample+data');

    expect(body.user).toMatchObject({ username, role });
    expect(samples.body.total).toBeGreaterThan(0);
  }
});

test('a data folder that is in use is left as it is', async () => {
  const server = await start();

  expect(await seedDemo(server.context, 'another password')).toBe('reused');
  expect((await (await server.signIn('requester')).get('/api/requests')).body).toMatchObject({
    total: 0,
  });
});
