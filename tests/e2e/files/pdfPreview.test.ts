import sharp from 'sharp';

import { RED_PDF } from '@tests/support/redPdf';

import { findBrowser } from '../../../scripts/steps/findBrowser.cjs';
import { attach } from '../support/actions';
import { expect, test } from '../support/test';

async function middlePixel(screenshot: Buffer) {
  const pixel = sharp(screenshot).extract({ left: 580, top: 250, width: 1, height: 1 });

  return [...(await pixel.removeAlpha().raw().toBuffer())];
}

test.use({ launchOptions: { executablePath: findBrowser({ needsPdfViewer: true }) } });

test('a PDF is rendered in its preview', async ({ page, openAs }) => {
  await openAs('requester', '/files');
  test.skip(
    !(await page.evaluate(() => navigator.pdfViewerEnabled)),
    'This browser has no PDF viewer.',
  );

  await attach(page, 'red.pdf', RED_PDF);
  await page.getByRole('link', { name: 'red.pdf' }).click();

  await expect
    .poll(async () => middlePixel(await page.locator('iframe').screenshot()), { timeout: 20_000 })
    .toEqual([255, 0, 0]);
});
