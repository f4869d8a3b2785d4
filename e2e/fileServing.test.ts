import sharp from 'sharp';

import { expect, test } from './support/test';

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

const SCRIPT = '<script>localStorage.setItem("ran", "yes")</script>';

async function middlePixel(screenshot: Buffer) {
  const pixel = sharp(screenshot).extract({ left: 400, top: 300, width: 1, height: 1 });

  return [...(await pixel.removeAlpha().raw().toBuffer())];
}

test('a PDF is drawn in a frame of the console', async ({ server, page, openAs }) => {
  const { url } = (await (await server.signIn('requester')).upload('red.pdf', PDF)).body;

  await openAs('requester', '/');
  test.skip(
    !(await page.evaluate(() => navigator.pdfViewerEnabled)),
    'Set CHROME_PATH to a full Chrome: the headless shell has no PDF viewer.',
  );

  await page.evaluate((src) => {
    const frame = Object.assign(document.createElement('iframe'), { src, width: 600, height: 500 });

    document.body.prepend(frame);
  }, url);

  await expect
    .poll(async () => middlePixel(await page.locator('iframe').screenshot()), { timeout: 20_000 })
    .toEqual([255, 0, 0]);
});

test('opening an uploaded page or SVG downloads it, and runs nothing', async ({
  server,
  page,
  openAs,
}) => {
  const requester = await server.signIn('requester');

  await openAs('requester', '/');

  for (const [name, content] of Object.entries({
    'Größe 報告 😀.html': `<!doctype html>${SCRIPT}`,
    'drawing.svg': `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg">${SCRIPT}</svg>`,
  })) {
    const { url } = (await requester.upload(name, content)).body;
    const download = page.waitForEvent('download');

    await page.evaluate((href) => location.assign(href), url);

    expect((await download).suggestedFilename()).toBe(name);
  }

  expect(await page.evaluate(() => localStorage.getItem('ran'))).toBeNull();
});

test('a large body that is refused early ends in its status, not in a reset', async ({
  page,
  openAs,
}) => {
  function send(headers: Record<string, string>) {
    return page.evaluate(async (extra) => {
      const response = await fetch('/api/uploads', {
        method: 'POST',
        headers: { 'tus-resumable': '1.0.0', ...extra },
        body: new Blob([new Uint8Array(50_000_000)], { type: 'application/offset+octet-stream' }),
      });

      return response.status;
    }, headers);
  }

  await openAs('requester', '/');

  expect(await send({ 'upload-length': '9000000000' })).toBe(413);
  expect(await send({ 'upload-length': '50000000', 'countersign-user': 'another' })).toBe(401);
});
