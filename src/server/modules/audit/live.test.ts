import { listenToEvents } from '@tests/support/server/listenToEvents';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

test('a new entry is announced to those who may read the log, and to nobody else', async () => {
  const server = await start();
  const [admin, requester] = [await server.signIn('admin'), await server.signIn('requester')];
  const auditor = await listenToEvents(server.url, admin);
  const other = await listenToEvents(server.url, requester);

  await server.signIn('colleague');
  await auditor.waitFor({ type: 'audit' });
  await other.waitFor({ type: 'request', id: (await requester.fileRequest()).body.id });

  expect(other.events).not.toContainEqual({ type: 'audit' });
});
