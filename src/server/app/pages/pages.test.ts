import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

import type { Bootstrap } from '@contract/bootstrap';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

function readBootstrap(html: string): Bootstrap & { nonce: string } {
  const element =
    /<script type="application\/json" id="bootstrap" nonce="(.+?)">(.*?)<\/script><\/head>/;
  const [, nonce, json = ''] = element.exec(html) ?? [];

  return { nonce, ...JSON.parse(json) };
}

test.each(['/', '/requests/1', '/requests/100%', '/requests?q=50%', '//evil.example', '/apiary'])(
  '%s serves the console, never cached',
  async (path) => {
    const { status, headers, body } = await (await start()).client().get<string>(path);

    expect(status).toBe(200);
    expect(headers.get('content-type')).toBe('text/html; charset=utf-8');
    expect(headers.get('cache-control')).toBe('no-store');
    expect(headers.get('x-content-type-options')).toBe('nosniff');
    expect(readBootstrap(body).session).toBeNull();
  },
);

test('a page embeds the session, with user input escaped', async () => {
  const server = await start();
  const name = "</script><!-- $& $' <script>alert(1)</script>";
  const browser = await server.signIn((await server.addUser({ name })).email);

  const { body } = await browser.get<string>('/requests');

  expect(readBootstrap(body).session?.user.name).toBe(name);
  expect(body.match(/<\/?script|<!--/g)).toEqual(['<script', '</script']);
});

test('a list page embeds only its own user’s rows, escaped', async () => {
  const server = await start();
  const title = '</script><script>alert(1)</script>';
  const author = await server.signIn('requester');
  const firstData = async (client, path) => readBootstrap((await client.get(path)).body).firstData;

  await author.fileRequest({ title });

  expect(await firstData(author, '/requests')).toMatchObject([
    { arg: { view: 'mine' }, value: { items: [{ title }] } },
    { endpointName: 'listRequestTypes' },
  ]);
  expect((await firstData(await server.signIn('approver'), '/requests'))[0].value.items).toEqual(
    [],
  );
  expect(await firstData(server.client(), '/requests')).toEqual([]);
  expect(await firstData(author, '/requests?q=guess')).toEqual([]);
});

test('a page is compressed on request, and reflects nothing from its URL', async () => {
  const browser = await (await start()).signIn('requester');
  const zipped = await browser.get<string>('/guess?q=guess', { 'accept-encoding': 'br, gzip' });
  const plain = await browser.get('/', { 'accept-encoding': 'identity' });

  expect(zipped.headers.get('content-encoding')).toBe('gzip');
  expect(readBootstrap(zipped.body).session).not.toBeNull();
  expect(zipped.body).not.toContain('guess');
  expect(plain.headers.has('content-encoding')).toBe(false);
});

test.each([
  ['/', ['home.js']],
  ['/requests/new?type=a', ['form.js']],
  ['/requests/7/', ['shared.js', 'one.js']],
  ['/requests/7/nothing', []],
])('%s preloads %j', async (path, scripts) => {
  const { clientDir, client } = await start();
  const pages = JSON.stringify([
    { path: '/', scripts: ['home.js'] },
    { path: '/requests/new', scripts: ['form.js'] },
    { path: '/requests/:id', scripts: ['shared.js', 'one.js'] },
  ]);

  await writeFile(join(clientDir, 'index.html'), `<script id="page-scripts">${pages}</script>`);

  expect((await client().get(path)).body).toBe(
    scripts.map((href) => `<link rel="preload" as="script" href="${href}">`).join(''),
  );
});

test('the CSP allows only our own scripts, and styles with a fresh nonce', async () => {
  const browser = (await start()).client();

  const [first, second] = [await browser.get<string>('/'), await browser.get<string>('/')];
  const { nonce } = readBootstrap(first.body);

  expect(first.headers.get('content-security-policy')?.split('; ')).toEqual(
    expect.arrayContaining(["script-src 'self'", `style-src 'self' 'nonce-${nonce}'`]),
  );
  expect(readBootstrap(second.body).nonce).not.toBe(nonce);
});

test.each([
  ['http://approvals.example.com', false],
  ['https://approvals.example.com', true],
])('with PUBLIC_URL %s, https is enforced: %s', async (PUBLIC_URL, isInsisted) => {
  const { headers } = await (await start({ environment: { PUBLIC_URL } })).client().get('/');

  expect(headers.has('strict-transport-security')).toBe(isInsisted);
  expect(headers.get('content-security-policy')?.includes('upgrade-insecure')).toBe(isInsisted);
});

test('a build deployed under a running server is served, compressed and cached as immutable', async () => {
  const { clientDir, client } = await start();

  await client().get('/');
  await writeFile(join(clientDir, 'index.html'), '<head></head>the new build');
  await writeFile(join(clientDir, 'assets/main.abc.js'), 'run()');
  await writeFile(join(clientDir, 'assets/main.abc.js.br'), brotliCompressSync('run()'));

  const { headers, body } = await client().get('/assets/main.abc.js', { 'accept-encoding': 'br' });

  expect((await client().get('/')).body).toContain('the new build');
  expect(body).toBe('run()');
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-encoding': 'br',
    'content-type': expect.stringContaining('javascript'),
    'cache-control': 'public, max-age=31536000, immutable',
    vary: 'accept-encoding',
  });
  expect((await client().get('/assets/main.abc.js', { 'accept-encoding': 'gzip' })).body).toBe(
    'run()',
  );
});

test.each(['/assets/gone.123.js', '/assets/'])(
  '%s is not found, and that is not cached',
  async (path) => {
    const { body, headers } = await (await start()).client().get(path);

    expect(body).toMatchObject({ status: 404, code: 'not_found' });
    expect(headers.get('cache-control')).toBe('no-store');
  },
);

test('an asset path cannot escape its folder', async () => {
  const { body } = await (await start()).client().get('/assets/..%2findex.html');

  expect(body).toMatchObject({ status: 400, code: 'malformed_request' });
});
