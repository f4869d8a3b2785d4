/** @jest-environment ./tests/support/client/domEnvironment.cjs */
import { RenderedApp } from '@tests/support/client/RenderedApp';
import { page, press, until } from '@tests/support/client/screen';

test('an admin retries a rejected test mail, and finds that in the audit log', async () => {
  const app = await RenderedApp.start({ settings: { LOG_LEVEL: 'error' } });

  app.server.smtp.fault = 550;
  await app.openAs('admin', '/admin/mail');
  await press('Send a test mail');
  await page.role('row', /550/).expectShown();

  app.server.smtp.fault = undefined;
  await press(/^Retry now/);
  await app.scenario.mailbox.waitFor('admin@example.com');

  await page.role('link', 'Audit log').click();
  await page.role('combobox', 'Action').select('Retried a mail');
  await until(() => expect(app.url).toMatch(/action=mail.retried/));
  await app.reload();
  await page.role('row').expectTexts([/When/, /Retried a mail.*admin@example.com/]);
});

test('admins are told when there is no SMTP server', async () => {
  const app = await RenderedApp.start({ settings: { SMTP_URL: undefined } });

  await app.openAs('admin', '/');
  await page.role('note').expectToContain('SMTP_URL');
});
