import { parse as parseDisposition } from 'content-disposition';

import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

const PDF = '%PDF-1.7\n%%EOF\n';
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
);
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';

test.each([
  ['application/pdf', PDF],
  ['image/png', PNG],
])(
  '%s is detected from its content and opens inline, unless a download is requested',
  async (type, content) => {
    const requester = await (await start()).signIn('requester');
    const file = (await requester.upload('misnamed.html', content)).body;

    const opened = await requester.get(file.url);
    const downloaded = await requester.get(`${file.url}?download=1`);

    expect([file.type, opened.headers.get('content-type')]).toEqual([type, type]);
    expect(opened.headers.get('content-disposition')).toMatch(/^inline/);
    expect(downloaded.headers.get('content-disposition')).toMatch(/^attachment/);
  },
);

test.each([
  ['page.html', '<!doctype html><script>alert(1)</script>'],
  ['drawing.svg', SVG],
  ['photo.png', `<?xml version="1.0"?>${SVG}`],
])('%s with a script in it is only ever a sandboxed download', async (name, content) => {
  const requester = await (await start()).signIn('requester');

  const { headers } = await requester.get((await requester.upload(name, content)).body.url);

  expect(headers.get('content-type')).not.toMatch(/html|svg/);
  expect(headers.get('content-disposition')).toMatch(/^attachment/);
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'.*; sandbox$/);
  expect(headers.get('x-content-type-options')).toBe('nosniff');
});

test('a download has the exact name, and HEAD tells its size', async () => {
  const requester = await (await start()).signIn('requester');
  const name = 'Größe "報告" 😀.pdf';

  const { headers } = await requester.send((await requester.upload(name, PDF)).body.url, {
    method: 'HEAD',
  });

  expect(parseDisposition(headers.get('content-disposition') ?? '').parameters.filename).toBe(name);
  expect(headers.get('content-length')).toBe(String(PDF.length));
});

test('a file is private until it is attached, and then open only to those who may decide', async () => {
  const server = await start();
  const [requester, approver, colleague] = [
    await server.signIn('requester'),
    await server.signIn('approver'),
    await server.signIn('colleague'),
  ];
  const attached = (await requester.upload('quote.pdf', PDF)).body;
  const loose = (await requester.upload('private.pdf', PDF)).body;

  await requester.fileRequest({ fileIds: [attached.id] });

  expect((await approver.get(attached.url)).body).toBe(PDF);
  expect((await approver.get(loose.url)).status).toBe(404);
  expect((await colleague.get(attached.url)).status).toBe(404);
});

test('the list holds only your own files, and can be searched', async () => {
  const server = await start();
  const requester = await server.signIn('requester');

  await (await server.signIn('colleague')).upload('quote of Mei.pdf', PDF);
  await requester.upload('Quote.pdf', PDF);
  await requester.upload('Invoice.pdf', PDF);

  expect((await requester.get('/api/files?q=quote')).body).toMatchObject({
    total: 1,
    items: [{ name: 'Quote.pdf' }],
  });
});
