import { createHash, randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';

import type { Page } from '@playwright/test';

import { blockLiveUpdates, heading, sidebar, signIn, signInModal } from '../support/actions';
import { FaultyProxy } from '../support/FaultyProxy';
import { expect, test as base } from '../support/test';

const MIB = 1024 * 1024;
const content = randomBytes(24 * MIB);
const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

const test = base.extend<{ faults: FaultyProxy; scan: string }>({
  async faults({ server }, use) {
    const faults = new FaultyProxy(server.url);

    await faults.start();
    await use(faults);
    await faults.close();
  },
  baseURL: ({ faults }, use) => use(faults.url),
  async scan({ dataDir }, use) {
    await writeFile(path.join(dataDir, 'scan.bin'), content);
    await use(path.join(dataDir, 'scan.bin'));
  },
});

const pick = (page: Page, file: string) => page.locator('input[type=file]').setInputFiles(file);
const tray = (page: Page) => page.getByRole('region', { name: 'Uploads' });
const listedFile = (page: Page) => page.getByRole('table').getByRole('link', { name: 'scan.bin' });

async function expectOneWholeFile(page: Page, faults: FaultyProxy, mostBytesResent: number) {
  await expect(listedFile(page)).toBeVisible({ timeout: 30_000 });

  const { items } = await (await page.request.get('/api/files')).json();
  expect(items).toMatchObject([{ name: 'scan.bin', sha256: sha256(content) }]);
  expect(sha256(await (await page.request.get(items[0].url)).body())).toBe(sha256(content));

  const resent = faults.bytesPassed - content.length;
  console.log(`${test.info().title}: ${resent} of ${content.length} bytes were sent again`);
  expect(faults.acknowledgedBytesResent).toBe(0);
  expect(resent).toBeLessThanOrEqual(mostBytesResent);
}

test.beforeEach(async ({ page, openAs }) => {
  // The page may read samples of a file, but never a large part of it.
  await page.addInitScript(() => {
    const { arrayBuffer } = Blob.prototype;

    Blob.prototype.arrayBuffer = function () {
      if (this.size > 65_536) {
        console.error(`${this.size} bytes were read into memory.`);
      }

      return arrayBuffer.call(this);
    };
  });
  await openAs('requester', '/files');
});

test('the socket is cut', { tag: '@smoke' }, async ({ page, faults, scan }) => {
  function cut(drop: () => void) {
    faults.isLineDown = true;
    drop();
  }

  const cuts = faults.at(2 * MIB, cut).then(() => faults.at(13 * MIB, cut));
  await pick(page, scan);
  await cuts;

  // Bytes in flight when the socket closed may never have been written.
  await expectOneWholeFile(page, faults, 8 * MIB);
});

test('the session expires', async ({ page, server, faults, scan }) => {
  await blockLiveUpdates(page);
  const expired = faults.at(2 * MIB, () => server.expireSessions());
  await pick(page, scan);
  await expired;
  await signIn(signInModal(page), 'requester');

  // Allows for resending the chunk that got the 401.
  await expectOneWholeFile(page, faults, 8 * MIB);
});

test('the server is killed', async ({ page, server, faults, scan }) => {
  const killed = faults.at(10 * MIB, () => server.kill());
  await pick(page, scan);
  await killed;
  await expect(tray(page)).toContainText('Trying again');
  await server.start();

  await expectOneWholeFile(page, faults, faults.faultedBytes);
});

test('the tab is reloaded', async ({ page, faults, scan }) => {
  const questions: string[] = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.type());
    void dialog.accept();
  });

  const reloaded = faults.at(10 * MIB, async (drop) => {
    // The queue survives navigation, and the click allows the browser to confirm before leaving.
    await sidebar(page).getByRole('link', { name: 'Home' }).click();
    await expect(heading(page, 'Home')).toBeVisible();
    await expect(tray(page).getByRole('progressbar', { name: 'scan.bin' })).toBeVisible();
    await page.goto('/files');
    drop();
  });
  await pick(page, scan);
  await reloaded;
  expect(questions).toEqual(['beforeunload']);

  const chooser = page.waitForEvent('filechooser');
  await tray(page).getByRole('button', { name: 'Pick scan.bin again' }).click();
  await (await chooser).setFiles(scan);

  await expectOneWholeFile(page, faults, 6 * MIB);
});

test('the upload is paused and resumed', async ({ page, faults, scan }) => {
  const paused = faults.at(10 * MIB, () =>
    tray(page).getByRole('button', { name: 'Pause scan.bin' }).click(),
  );
  await pick(page, scan);
  await paused;
  await expect(tray(page)).toContainText('Paused');
  await tray(page).getByRole('button', { name: 'Resume scan.bin' }).click();

  await expectOneWholeFile(page, faults, 8 * MIB);
});

test('a proxy rejects large bodies with an HTML 413 page', async ({ page, faults, scan }) => {
  faults.maxBodyBytes = MIB;
  await pick(page, scan);
  await expectOneWholeFile(page, faults, 0);

  faults.maxBodyBytes = 1024;
  await page.locator('input[type=file]').setInputFiles([
    { name: 'large.bin', mimeType: '', buffer: content.subarray(0, MIB) },
    { name: 'small.txt', mimeType: '', buffer: Buffer.from('small') },
  ]);

  await expect(tray(page).getByRole('alert')).toContainText('refuses this size');
  await expect(page.getByRole('table').getByRole('link', { name: 'small.txt' })).toBeVisible();
});

test('a server that is slow after the last byte shows "Finishing…"', async ({
  page,
  faults,
  scan,
}) => {
  const shown = faults.at(content.length, async () => {
    // The server is done by then, and only its response is late.
    await expect(listedFile(page)).toBeVisible();
    await expect(tray(page)).toContainText('Finishing…');
  });
  await pick(page, scan);
  await shown;

  await expectOneWholeFile(page, faults, 0);
});

test('a file that changes on disk during its upload fails, and its versions are never mixed', async ({
  page,
  faults,
  scan,
}) => {
  const changed = faults.at(2 * MIB, () => writeFile(scan, randomBytes(content.length)));
  await pick(page, scan);
  await changed;

  await expect(tray(page).getByRole('alert')).toContainText('changed or moved');
  expect((await (await page.request.get('/api/files')).json()).total).toBe(0);
});
