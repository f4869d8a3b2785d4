import { FakeReceiver } from '@mocks/webhooks/FakeReceiver';

import { expect, test } from '../support/test';

test.use({ settings: { WEBHOOK_ALLOW_PRIVATE: 'true' } });

let receiver: FakeReceiver;

test.beforeEach(async () => {
  receiver = await new FakeReceiver().start();
});

test.afterEach(() => receiver.stop());

test('a delivery in flight is sent again under its id after a kill', async ({ server }) => {
  const admin = await server.signIn('admin');

  receiver.response = () => undefined;
  await admin.post('/api/webhooks', { url: receiver.url, events: ['request.filed'] });
  await admin.fileRequest();
  await expect.poll(() => receiver.calls.length).toBe(1);
  await server.kill();
  receiver.response = 204;
  await server.start();

  // The dead server's claim on the job has to expire first.
  await expect.poll(() => receiver.calls.length, { timeout: 25_000 }).toBe(2);
  expect(receiver.calls[1].headers['webhook-id']).toBe(receiver.calls[0].headers['webhook-id']);
});
