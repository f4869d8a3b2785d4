import { serverPerTest } from '@testing/server/serverPerTest';

const start = serverPerTest();

test('keeps the language that a user chooses, for that user only, and refuses an unknown one', async () => {
  const server = await start();
  const requester = await server.signIn('requester');

  expect((await requester.patch('/api/account', { language: 'zh' })).body).toMatchObject({
    username: 'requester',
    language: 'zh',
  });
  expect((await requester.patch('/api/account', { language: 'tlh' })).status).toBe(400);

  expect((await server.user('requester')).language).toBe('zh');
  expect((await server.user('colleague')).language).toBeNull();
});
