import { expect, test } from '../support/test';

const SCRIPT = '<script>localStorage.setItem("ran", "yes")</script>';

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

test('a large body that is rejected early gets its status, not a connection reset', async ({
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
