/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { Webhook } from 'standardwebhooks';

import { FakeReceiver } from '@mocks/webhooks/FakeReceiver';
import { RenderedApp } from '@tests/support/client/RenderedApp';
import { dialog, page, press } from '@tests/support/client/screen';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';

const defer = cleanUpAfterEach();

test('an admin adds a webhook, tests it, hears of its pause, and resumes it', async () => {
  const receiver = await new FakeReceiver().start();

  defer(() => receiver.stop());

  const app = await RenderedApp.start({ settings: { WEBHOOK_ALLOW_PRIVATE: 'true' } });
  const latest = page.role('table', 'Deliveries').role('row').at(1);
  const readSecret = async () => (await page.text(/^whsec_/).find()).textContent;

  await app.openAs('admin', '/admin/webhooks');
  await page.role('button', 'Add a webhook').at(-1).click();
  await page.role('textbox', 'Address').fill(receiver.url);
  await page.role('checkbox', /^Filed/).click();
  await press('Save');

  const secret = await readSecret();

  await press('Done');
  receiver.response = (response) => response.writeHead(500).end('<b>Broken</b>');
  await press('Send a test');
  await page.text('1 attempt: refused with').click();
  expect((await latest.text('<b>Broken</b>').find()).closest('details').open).toBe(true);

  receiver.response = 200;
  await press('Send again');
  await latest.expectToContain('Delivered');
  expect(
    new Webhook(secret).verify(receiver.calls[1].body, receiver.calls[1].headers),
  ).toMatchObject({ type: 'webhook.test' });

  receiver.response = 410;
  await app.open('/');
  await (await app.clientOf('requester')).fileRequest({ title: 'Sample desk' });
  await page.role('link', 'Open the webhook').click();
  await latest.expectToContain('Waiting');
  receiver.response = 200;
  await press('Resume');
  await latest.expectToContain('Delivered');

  await press('Rotate the secret');
  await press('Rotate the secret', dialog);
  expect(await readSecret()).not.toBe(secret);
  await press('Done');
  await press('Delete');
  await press('Delete', dialog);
  await page.text('No webhooks yet').expectShown();
});
