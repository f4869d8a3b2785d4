import { heading, signIn } from '../support/actions';
import { mailTest } from '../support/mailTest';
import { demoTest, expect } from '../support/test';

mailTest(
  'a mail survives a kill, and its link survives sign-in',
  async ({ page, server, mailbox }) => {
    mailbox.fault = 'hang';
    await (await server.signIn('requester')).fileRequest({ title: 'Desk lamp' });
    await expect.poll(() => mailbox.offers).toBe(2);
    await server.kill();

    // Avoids waiting for the killed sender's claims to expire.
    await server.inDatabase((db) => db.updateTable('jobs').set({ claimedUntil: 0 }).execute());
    mailbox.fault = undefined;
    await server.start();

    await page.goto((await mailbox.waitForMail('approver@example.com')).link);
    await signIn(page, 'approver');
    await expect(heading(page, 'Desk lamp')).toBeVisible();
    await page.getByRole('button', { name: 'Approve' }).click();

    await mailbox.waitForMail('requester@example.com', /^Approved/);
  },
);

demoTest(
  'the demo shows its mail in an inbox, and none for its sample data',
  async ({ page, server, openAs }) => {
    await (await server.signIn('requester')).fileRequest({ title: '<i>Lamp</i>' });
    await openAs('requester', '/');

    const url = await page.getByRole('link', { name: 'Open the inbox' }).getAttribute('href');

    expect(server.output).toContain(`shown at ${url}`);

    await expect(async () => {
      await page.goto(`${url}`);
      expect(await page.getByRole('heading', { level: 2 }).allTextContents()).toEqual([
        expect.stringContaining('<i>Lamp</i>'),
        expect.stringContaining('<i>Lamp</i>'),
      ]);
    }).toPass();
  },
);
