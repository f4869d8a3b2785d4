import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';

import type { Page } from '@playwright/test';
import sharp from 'sharp';

import { attach, holdResponses } from '../support/actions';
import { expect, test } from '../support/test';

const NAME = 'Größe 報告 😀.pdf';

const names = (page: Page) => page.getByRole('table').getByRole('link');

test('files are listed, searched, sorted, downloaded, renamed and deleted under their exact names', async ({
  page,
  openAs,
}) => {
  await openAs('requester', '/files');
  await attach(page, NAME, 'Some text');
  await expect(names(page)).toHaveText([NAME]);
  await attach(page, 'empty', '');
  await expect(names(page)).toHaveText(['empty', NAME]);

  await page.getByLabel('Sort').selectOption('Largest first');
  await expect(names(page)).toHaveText([NAME, 'empty']);
  await page.getByLabel('Search').fill('GRÖSSE');
  await expect(names(page)).toHaveText([NAME]);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: `Download ${NAME}` }).click();
  expect((await download).suggestedFilename()).toBe(NAME);

  await page.getByLabel('Search').fill('');
  await page.getByRole('button', { name: 'Rename empty' }).click();
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('<b>nothing');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('button', { name: `Delete ${NAME}` }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();

  await expect(names(page)).toHaveText(['<b>nothing']);
});

test('a file that was picked and removed can be picked again, by keyboard', async ({
  page,
  dataDir,
  openAs,
}) => {
  const file = path.join(dataDir, 'quote.txt');
  await writeFile(file, 'quote');
  await openAs('requester', '/requests/new');

  for (let round = 0; round < 2; round++) {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Add files' }).press('Enter');
    await (await chooser).setFiles(file);

    await page.getByRole('button', { name: 'Remove quote.txt' }).click();
    await expect(page.getByText('quote.txt')).toBeHidden();
  }
});

test('a dropped folder, a dropped file with no extension and a pasted file are all uploaded', async ({
  page,
  context,
  dataDir,
  openAs,
}) => {
  const folder = path.join(dataDir, 'receipts');
  await mkdir(path.join(folder, 'march/empty'), { recursive: true });

  for (const file of ['receipts/a.txt', 'receipts/.DS_Store', 'receipts/march/b.txt', 'LICENSE']) {
    await writeFile(path.join(dataDir, file), file);
  }

  await openAs('requester', '/files?sort=name');
  await expect(page.getByText('No files yet')).toBeVisible();

  const devTools = await context.newCDPSession(page);
  const data = { items: [], files: [folder, path.join(dataDir, 'LICENSE')], dragOperationsMask: 1 };

  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  }

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File(['pasted'], 'pasted.txt'));
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });

  await expect(names(page)).toHaveText(['a.txt', 'b.txt', 'LICENSE', 'pasted.txt']);
  await expect(page.getByRole('region', { name: 'Uploads' })).toBeHidden();
});

test('a long queue is paused, resumed and cancelled as a whole', async ({ page, openAs }) => {
  await openAs('requester', '/files');
  await holdResponses(page, /\/api\/uploads/);
  await page.locator('input[type=file]').setInputFiles(
    Array.from({ length: 500 }, (_, index) => ({
      name: `${index}.txt`,
      mimeType: '',
      buffer: Buffer.from('x'),
    })),
  );

  const tray = page.getByRole('region', { name: 'Uploads' });
  await expect(tray.getByRole('progressbar')).toHaveCount(3);
  await expect(tray).toContainText('and 480 more');

  await tray.getByRole('button', { name: 'Pause all' }).click();
  await expect(tray).toContainText('500 unfinished uploads');
  await tray.getByRole('button', { name: 'Resume all' }).click();
  await expect(tray).toContainText('Uploading 500 files');
  await tray.getByRole('button', { name: 'Cancel all' }).click();
  await expect(tray).toBeHidden();
});

test('a photo with EXIF orientation 6 is upright in the grid and the preview', async ({
  page,
  openAs,
}) => {
  const photo = sharp({ create: { width: 80, height: 40, channels: 3, background: 'teal' } });
  await openAs('requester', '/files?layout=grid');
  await attach(page, 'photo.jpg', await photo.withMetadata({ orientation: 6 }).jpeg().toBuffer());

  const heightOverWidth = (image: HTMLImageElement) => image.naturalHeight / image.naturalWidth;
  const link = page.getByRole('link', { name: 'photo.jpg' });
  await expect.poll(() => link.locator('img').evaluate(heightOverWidth)).toBe(2);

  await link.click();
  await expect
    .poll(() =>
      page.getByRole('dialog').getByRole('img', { name: 'photo.jpg' }).evaluate(heightOverWidth),
    )
    .toBe(2);
});
