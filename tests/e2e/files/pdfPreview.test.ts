import sharp from 'sharp';

import { findBrowser } from '../../../scripts/steps/findBrowser.cjs';
import { attach } from '../support/actions';
import { expect, test } from '../support/test';

/** One page, all of it pure red. */
const PDF = `%PDF-1.4
1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [3 0 R] /Count 1>> endobj
3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 600 600] /Contents 4 0 R>> endobj
4 0 obj <</Length 25>> stream
1 0 0 rg 0 0 600 600 re f
endstream endobj
trailer <</Root 1 0 R>>
%%EOF`;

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

  await attach(page, 'red.pdf', PDF);
  await page.getByRole('link', { name: 'red.pdf' }).click();

  await expect
    .poll(async () => middlePixel(await page.locator('iframe').screenshot()), { timeout: 20_000 })
    .toEqual([255, 0, 0]);
});
