import type { Page } from '@playwright/test';

import { signIn, signInModal } from '../support/actions';
import { expect, test } from '../support/test';

const row = (page: Page, title: string) => page.getByRole('link', { name: title });

// A takeover or a reconnection takes a few seconds by design.
const longTimeout = { timeout: 20_000 };

test('ten tabs stay up to date over one connection, even after the leader tab closes', async ({
  page,
  context,
  server,
  openAs,
}) => {
  test.slow();

  const requester = await server.signIn('requester');
  const streams = new Set();

  context.on('response', (response) => {
    if (response.url().endsWith('/api/events')) {
      streams.add(response.request());
    }
  });
  context.on('requestfailed', (request) => streams.delete(request));

  // As on a plain http origin.
  await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'locks'));
  await openAs('approver', '/approvals/pending');
  await expect.poll(() => streams.size, longTimeout).toBe(1);

  const others: Page[] = [];

  while (others.length < 9) {
    const tab = await context.newPage();

    await tab.goto('/approvals/pending');
    others.push(tab);
  }

  await requester.fileRequest({ title: 'First' });

  for (const tab of [page, ...others]) {
    await expect(row(tab, 'First')).toBeVisible(longTimeout);
  }

  await expect.poll(() => streams.size, longTimeout).toBe(1);

  await page.close();
  await requester.fileRequest({ title: 'Second' });

  for (const tab of others) {
    await expect(row(tab, 'Second')).toBeVisible(longTimeout);
  }
});

test('a list catches up after a restart, and after signing in again', async ({
  page,
  server,
  openAs,
}) => {
  const connected = page.waitForResponse('**/api/events');

  await openAs('approver', '/approvals/pending');
  await connected;

  await server.kill();
  await server.start();
  await (await server.signIn('requester')).fileRequest({ title: 'After the restart' });
  await expect(row(page, 'After the restart')).toBeVisible(longTimeout);

  await server.expireSessions();
  await (await server.signIn('requester')).fileRequest({ title: 'While away' });
  await signIn(signInModal(page), 'approver');
  await expect(row(page, 'While away')).toBeVisible(longTimeout);
});
