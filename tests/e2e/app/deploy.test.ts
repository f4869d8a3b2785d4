import { cp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';

import { DIST } from '@tests/support/server/ServerProcess';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { attach, fillOrder, heading, holdResponses, sidebar } from '../support/actions';
import { expect, test as base } from '../support/test';

/** Serves a copy of the build, which a test may replace. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async dist({}, use) {
    await using folder = await temporaryFolder();
    const dist = path.join(folder.path, 'dist');

    await cp(DIST, dist, { recursive: true });
    await symlink(path.join(DIST, '../node_modules'), path.join(folder.path, 'node_modules'));
    await use(dist);
  },
  serverOptions: ({ dist }, use) => use({ entry: path.join(dist, 'server/countersign.mjs') }),
});

/** Gives every script a new hash, as a new build would, and removes the old files. */
async function deploy(dist: string) {
  const client = path.join(dist, 'client');
  const files = await readdir(path.join(client, 'assets'));
  const scripts = files.filter((name) => name.endsWith('.js'));
  const hashes = new RegExp(scripts.map((name) => name.split('.').at(-2)).join('|'), 'g');
  const renew = (text: string) => text.replace(hashes, (hash) => `new${hash}`);

  for (const name of ['index.html', ...scripts.map((script) => `assets/${script}`)]) {
    await writeFile(
      path.join(client, renew(name)),
      renew(await readFile(path.join(client, name), 'utf8')),
    );
  }

  for (const name of files.filter((file) => file.includes('.js'))) {
    await rm(path.join(client, 'assets', name));
  }
}

test('an open tab reloads once after a deploy, and nothing typed is lost', async ({
  page,
  dist,
  openAs,
}) => {
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Typed before the deploy');

  let loads = 0;
  page.on('load', () => (loads += 1));
  await deploy(dist);
  await sidebar(page).getByRole('link', { name: 'Requests' }).click();

  await expect(heading(page, 'My requests')).toBeVisible();
  await page.getByRole('link', { name: 'New request' }).click();
  await expect(page.getByLabel('Title')).toHaveValue('Typed before the deploy');
  expect(loads).toBe(1);
});

test('a chunk that stays missing gives an error with a retry, and no loop', async ({
  page,
  openAs,
}) => {
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Desk');

  let loads = 0;
  page.on('load', () => (loads += 1));
  await page.route(/assets\/\d+\./, (route) => route.fulfill({ status: 404 }));
  await sidebar(page).getByRole('link', { name: 'Requests' }).click();
  await expect.poll(() => loads).toBe(1);
  await expect(page.getByRole('alert')).toContainText('could not be fetched');

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(heading(page, 'My requests')).toBeVisible();
  expect(loads).toBe(1);
});

test('a new build waits for a running upload before it reloads', async ({ page, dist, openAs }) => {
  await openAs('requester', '/files');

  const upload = await holdResponses(page, /\/api\/uploads/);
  let loads = 0;

  await attach(page, 'large.bin', Buffer.alloc(5 * 1024 * 1024));
  await upload.held;
  page.on('load', () => (loads += 1));
  await deploy(dist);
  await sidebar(page).getByRole('link', { name: 'Requests' }).click();
  await expect(page.getByText('A new version is ready')).toBeVisible();
  expect(loads).toBe(0);

  await page.unrouteAll({ behavior: 'ignoreErrors' });
  upload.release();
  await expect(heading(page, 'My requests')).toBeVisible();
  expect((await (await page.request.get('/api/files')).json()).items).toMatchObject([
    { name: 'large.bin' },
  ]);
});
