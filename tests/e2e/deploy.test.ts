import { cp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';

import { addUser } from '@tests/support/server/addUser';
import { DIST, ServerProcess } from '@tests/support/server/ServerProcess';

import { fillOrder, heading, sidebar } from './support/actions';
import { expect, test as base } from './support/test';

/** Serves a copy of the build, which a test may replace. */
const test = base.extend({
  async server({ dataDir }, use) {
    await cp(DIST, path.join(dataDir, 'dist'), { recursive: true });
    await symlink(path.join(DIST, '../node_modules'), path.join(dataDir, 'node_modules'));
    await addUser({ dataDir }, { username: 'requester' });

    const server = new ServerProcess(
      dataDir,
      {},
      path.join(dataDir, 'dist/server/countersign.mjs'),
    );

    await server.start();
    await use(server);
    await server.kill();
  },
});

/** Gives every script a new hash, as a new build would, and removes the old files. */
async function deploy(dataDir: string) {
  const client = path.join(dataDir, 'dist/client');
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

test('a new build under an open tab loads once, and nothing typed is lost', async ({
  page,
  dataDir,
  openAs,
}) => {
  await openAs('requester', '/requests/new');
  await fillOrder(page, 'Typed before the deploy');

  let loads = 0;
  page.on('load', () => (loads += 1));
  await deploy(dataDir);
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
