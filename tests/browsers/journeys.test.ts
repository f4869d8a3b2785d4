import { createHash, randomBytes } from 'node:crypto';
import { utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';

import { test as base, expect } from '@playwright/test';

import { TEST_PASSWORD } from '@testing/TemporaryServer';

import { FaultyProxy } from '../e2e/support/FaultyProxy';
import { ServerProcess } from '../support/server/ServerProcess';
import { WebDriverBrowser } from './WebDriverBrowser';

const MIB = 1024 * 1024;
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

for (const engine of ['firefox', 'webkit'] as const) {
  const test = base.extend({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async site({}, use) {
      await using server = await ServerProcess.start();
      const proxy = new FaultyProxy(server.url);

      await proxy.start();

      const window = await WebDriverBrowser.start(engine);
      const api = await server.signIn('requester');

      try {
        await window.driver.get(`${proxy.url}/requests/new`);
        await window.signIn('requester');
        await window.field('Title');
        await use({ server, proxy, window, api, scan: path.join(server.dataDir, 'scan.bin') });
      } finally {
        await window.close();
        await proxy.close();
      }
    },
  });

  test.describe(engine, () => {
    test('a draft outlives a reload, and its submit waits in the modal', async ({
      site: { server, window, api },
    }) => {
      await window.type('Title', 'Desk');
      await window.type('Amount', '420');
      await window.see('and in your account');
      expect((await api.get('/api/drafts')).body.items).toHaveLength(1);

      await window.driver.navigate().refresh();
      await window.see('Your draft has been restored');

      await window.click('Submit request');
      await window.find('//h1[contains(., "Desk")]');

      await window.type('Comment', 'Urgent');
      await server.expireSessions();
      // A click could miss, if the live stream finds the session's end first and opens the modal.
      await window.driver.executeScript(
        'document.querySelector("form[data-draft]").requestSubmit()',
      );
      await window.see('Your session has ended');
      await window.type('Password', TEST_PASSWORD);
      await window.click('Sign in');

      const later = await server.signIn('requester');
      const [{ id }] = (await later.get('/api/requests?view=mine')).body.items;

      await expect
        .poll(async () => (await later.get(`/api/requests/${id}`)).body.timeline)
        .toMatchObject([{ kind: 'filed' }, { comment: 'Urgent' }]);
    });

    test('a cut upload resumes, and a second tab that submits waits for it', async ({
      site: { proxy, window, api, scan },
    }) => {
      const content = randomBytes(12 * MIB);
      let cut;
      const isCut = proxy.at(6 * MIB, (drop) =>
        new Promise((resolve) => (cut = resolve)).then(drop),
      );

      await writeFile(scan, content);
      await window.type('Title', 'Scanner');
      await window.type('Amount', '420');
      await window.pick(scan);
      await expect.poll(() => cut).toBeDefined();

      await window.driver.switchTo().newWindow('tab');
      await window.driver.get(`${proxy.url}/requests/new`);
      await window.see('Uploading in another tab');
      await window.click('Submit request');
      await window.find('//button[normalize-space() = "Keep editing"]');
      cut();
      await isCut;
      await window.find('//h1[contains(., "Scanner")]');

      const { items } = (await api.get('/api/requests?view=mine')).body;

      expect(items).toHaveLength(1);
      expect((await api.get(`/api/requests/${items[0].id}`)).body.files).toMatchObject([
        { sha256: sha256(content) },
      ]);
      expect(proxy.acknowledgedBytesResent).toBe(0);
    });

    for (const size of [12 * MIB, 13 * MIB]) {
      test(`a file that is saved again with ${size} bytes while it uploads is never stored mixed`, async ({
        site: { proxy, window, api, scan },
      }) => {
        const versions = [randomBytes(12 * MIB), randomBytes(size)];
        const isSavedAgain = proxy.at(2 * MIB, () => writeFile(scan, versions[1]));

        const aMinuteAgo = new Date(Date.now() - 60_000);

        await writeFile(scan, versions[0]);
        // WebKit tells versions apart by whole seconds, and nobody picks a file as fast as a test.
        await utimes(scan, aMinuteAgo, aMinuteAgo);
        await window.pick(scan);
        await isSavedAgain;

        for (const mayRetry of [true, false]) {
          await window.find(
            '//button[@aria-label = "Retry scan.bin" or @aria-label = "Remove scan.bin"]',
          );

          const { items } = (await api.get('/api/files')).body;

          expect(versions.map(sha256)).toEqual(
            expect.arrayContaining(items.map((file) => file.sha256)),
          );

          if (items.length === 0) {
            await window.see('Add it again');
            await (mayRetry && window.click('Retry scan.bin'));
          }
        }
      });
    }
  });
}
