import { Webhook } from 'standardwebhooks';

import { FakeReceiver } from '@mocks/webhooks/FakeReceiver';

import { expect, test } from '../support/test';

test.use({ settings: { WEBHOOK_ALLOW_PRIVATE: 'true' }, checksSecrets: true });

let receiver: FakeReceiver;

test.beforeEach(async () => {
  receiver = await new FakeReceiver().start();
});

test.afterEach(() => receiver.stop());

test('an admin adds a webhook, tests it, hears of its pause, and resumes it', async ({
  page,
  server,
  openAs,
}) => {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).last().click();
  const rows = page.getByRole('table', { name: 'Deliveries' }).getByRole('row');

  await openAs('admin', '/admin/webhooks');
  await press('Add a webhook');
  await page.getByRole('textbox', { name: 'Address' }).fill(receiver.url);
  await page.getByRole('checkbox', { name: 'Filed' }).check();
  await press('Save');

  const secret = await page.getByText(/^whsec_/).innerText();

  await press('Done');
  receiver.response = (response) => response.writeHead(500).end('<b>Broken</b>');
  await press('Send a test');
  await page.getByText('1 attempt: refused with').click();
  await expect(rows.nth(1).getByText('<b>Broken</b>')).toBeVisible();

  receiver.response = 200;
  await press('Send again');
  await expect(rows.nth(1)).toContainText('Delivered');
  expect(
    new Webhook(secret).verify(receiver.calls[1].body, receiver.calls[1].headers),
  ).toMatchObject({ type: 'webhook.test' });

  receiver.response = 410;
  await page.goto('/');
  await (await server.signIn('requester')).fileRequest({ title: 'Sample desk' });
  await page.getByRole('link', { name: 'Open the webhook' }).click();
  await expect(rows.nth(1)).toContainText('Waiting');
  receiver.response = 200;
  await press('Resume');
  await expect(rows.nth(1)).toContainText('Delivered');

  await press('Rotate the secret');
  await page.getByRole('dialog').getByRole('button', { name: 'Rotate the secret' }).click();
  await expect(page.getByText(/^whsec_/)).not.toHaveText(secret);
  await press('Done');
  await press('Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No webhooks yet')).toBeVisible();
});

test.describe('across a kill', () => {
  test.use({ checksSecrets: false });

  test('a delivery in flight is sent again under its id', async ({ server }) => {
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
});
