import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { readSample } from '@tests/support/readSample';

import { expect, test } from '../support/test';

test('on a phone, an approver sees a photo, a scan and a PDF without downloading them', async ({
  page,
  server,
  openAs,
}) => {
  const requester = await server.signIn('requester');
  const pageCounts = { 'IMG_0001.HEIC': 1, 'scan-2-pages.tif': 2, 'leading-newline.pdf': 3 };
  const fileIds = await Promise.all(
    Object.keys(pageCounts).map(
      async (name) => (await requester.upload(name, readSample(name))).body.id,
    ),
  );

  await page.setViewportSize({ width: 375, height: 700 });
  await openAs('approver', `/requests/${(await requester.fileRequest({ fileIds })).body.id}`);

  for (const [name, count] of Object.entries(pageCounts)) {
    const last = page.getByRole('img', { name: `Page ${count} of ${count}` });

    await page.getByRole('link', { name, exact: true }).click();
    await last.scrollIntoViewIfNeeded();
    await expect(last).not.toHaveJSProperty('naturalWidth', 0);
    await page.keyboard.press('Escape');
  }
});

test("a folder's system files are left out, with a note", async ({ page, openAs }, testInfo) => {
  const folder = testInfo.outputPath('quotes');

  mkdirSync(folder, { recursive: true });
  ['x.txt', '._x.pdf', '~$x.docx'].forEach((name) =>
    writeFileSync(path.join(folder, name), 'sample'),
  );
  await openAs('requester', '/files');

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Add a folder' }).click(),
  ]);

  await chooser.setFiles(folder);

  await expect(page.getByText('2 system files were left out')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Files' }).getByRole('row')).toHaveText([
    /Name/,
    /x\.txt/,
  ]);
});
