import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';

import { demoAccounts } from '@server/modules/sampleData/demoAccounts';
import { addUser, TEST_PASSWORD } from '@tests/support/server/addUser';
import { ServerProcess } from '@tests/support/server/ServerProcess';

import { watchSecrets } from './watchSecrets';

interface Fixtures {
  /** The server's settings, for `test.use`. */
  settings: Record<string, string>;
  /** The most memory that the server can get. */
  memoryMib: number | undefined;
  /** Turns Redux DevTools on, and fails the test if it is given a password, code, token or key. */
  checksSecrets: boolean;
  secretWatch: undefined;
  dataDir: string;
  /** Each test has a server of its own, with the demo's four accounts and no requests. */
  server: ServerProcess;
  /** Gives the test's page a session, and opens `url` in it. */
  openAs: (username: string, url: string) => Promise<void>;
  /** The same in a second browser, which shares nothing with the first. */
  openSecondBrowserAs: (username: string, url: string) => Promise<Page>;
  browserErrors: string[];
}

// Chromium logs every 4xx and every dropped connection, and the journeys cause those on purpose.
const FAILED_FETCH = /^Failed to load resource|^Refused to execute script.*application\/problem/;

function collectErrors(context: BrowserContext, errors: string[]) {
  context.on('weberror', (error) => errors.push(String(error.error())));
  context.on('console', (message) => {
    if (message.type() === 'error' && !FAILED_FETCH.test(message.text())) {
      errors.push(message.text());
    }
  });
}

async function signInAndOpen(page: Page, identifier: string, url: string) {
  const data = { identifier, password: TEST_PASSWORD };

  await expect(await page.request.post('/api/session', { data })).toBeOK();
  await page.goto(url);
}

export const test = base.extend<Fixtures>({
  settings: [{}, { option: true }],
  memoryMib: [undefined, { option: true }],
  checksSecrets: [false, { option: true }],

  secretWatch: [
    async ({ context, checksSecrets }, use) => {
      const check = checksSecrets ? await watchSecrets(context) : undefined;

      await use(undefined);
      check?.();
    },
    { auto: true },
  ],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async dataDir({}, use) {
    const dataDir = await mkdtemp(path.join(tmpdir(), 'countersign-e2e-'));

    await use(dataDir);
    await rm(dataDir, { recursive: true, force: true });
  },

  async server({ dataDir, settings, memoryMib, checksSecrets }, use) {
    for (const [username, account] of Object.entries(demoAccounts)) {
      await addUser({ dataDir }, { username, ...account });
    }

    const server = new ServerProcess(dataDir, {
      ...(checksSecrets && { REDUX_DEVTOOLS: 'true' }),
      ...settings,
    });

    server.memoryMib = memoryMib;
    await server.start();
    await use(server);
    await server.kill();
  },

  baseURL: ({ server }, use) => use(server.url),

  browserErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];

      collectErrors(context, errors);
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  openAs: ({ page }, use) => use((username, url) => signInAndOpen(page, username, url)),

  async openSecondBrowserAs({ browser, browserErrors }, use) {
    const contexts: BrowserContext[] = [];

    await use(async (username, url) => {
      const context = await browser.newContext();
      contexts.push(context);
      collectErrors(context, browserErrors);

      const page = await context.newPage();
      await signInAndOpen(page, username, url);

      return page;
    });

    await Promise.all(contexts.map((context) => context.close()));
  },
});

export { expect };
