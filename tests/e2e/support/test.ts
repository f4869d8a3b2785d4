import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';

import { FIRST_SCREEN_ELEMENT_ID } from '@contract/http/firstScreen';
import { TEST_PASSWORD } from '@tests/support/server/addUser';
import {
  BUILT_DEMO,
  ServerProcess,
  type ServerProcessOptions,
} from '@tests/support/server/ServerProcess';

import { watchSecrets } from './watchSecrets';

interface Fixtures {
  /** The server's settings, for `test.use`. */
  settings: Record<string, string>;
  serverOptions: Omit<ServerProcessOptions, 'environment'>;
  /** Turns Redux DevTools on, and fails the test if it receives a password, code, token or key. */
  checksSecrets: boolean;
  /** Lets a list's prerendered page show. Otherwise a test could act on it in place of React's. */
  showsFirstScreen: boolean;
  dataDir: string;
  /** Each test has a server of its own, with the demo's four accounts and no requests. */
  server: ServerProcess;
  /** Gives the test's page a session, and opens `url` in it. */
  openAs: (username: string, url: string) => Promise<void>;
  /** Like `openAs`, in a second browser that shares nothing with the first. */
  openSecondBrowserAs: (username: string, url: string) => Promise<Page>;
  browserErrors: string[];
}

// Chromium logs every 4xx and every dropped connection, and the tests cause those on purpose.
const FAILED_FETCH = /^Failed to load resource|^Refused to execute script.*application\/problem/;

function collectErrors(context: BrowserContext, errors: string[]) {
  context.on('weberror', (error) => errors.push(String(error.error())));
  context.on('console', (message) => {
    if (message.type() === 'error' && !FAILED_FETCH.test(message.text())) {
      errors.push(message.text());
    }
  });
}

/** A document becomes interactive once it is parsed, and before its deferred scripts run. */
async function removeFirstScreen(context: BrowserContext) {
  await context.addInitScript((id) => {
    document.addEventListener('readystatechange', () => document.getElementById(id)?.remove());
  }, FIRST_SCREEN_ELEMENT_ID);
}

async function signInAndOpen(page: Page, identifier: string, url: string) {
  const data = { identifier, password: TEST_PASSWORD };

  await expect(await page.request.post('/api/session', { data })).toBeOK();
  await page.goto(url);
}

export const test = base.extend<Fixtures>({
  settings: [{}, { option: true }],
  serverOptions: [{}, { option: true }],
  checksSecrets: [false, { option: true }],
  showsFirstScreen: [false, { option: true }],

  async server({ settings, serverOptions, checksSecrets }, use) {
    const environment = { ...(checksSecrets && { REDUX_DEVTOOLS: 'true' }), ...settings };
    const server = await ServerProcess.start({ ...serverOptions, environment });

    await use(server);
    await server.close();
  },

  dataDir: ({ server }, use) => use(server.dataDir),
  baseURL: ({ server }, use) => use(server.url),

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async browserErrors({}, use) {
    const errors: string[] = [];

    await use(errors);
    expect(errors).toEqual([]);
  },

  // The checks are attached to the context, so that a test with no page starts no browser.
  async context({ context, browserErrors, checksSecrets, showsFirstScreen }, use) {
    const checkSecrets = checksSecrets ? await watchSecrets(context) : undefined;

    if (!showsFirstScreen) {
      await removeFirstScreen(context);
    }

    collectErrors(context, browserErrors);
    await use(context);
    checkSecrets?.();
  },

  openAs: ({ page }, use) => use((username, url) => signInAndOpen(page, username, url)),

  async openSecondBrowserAs({ browser, browserErrors }, use) {
    const contexts: BrowserContext[] = [];

    await use(async (username, url) => {
      const context = await browser.newContext();
      contexts.push(context);
      collectErrors(context, browserErrors);
      await removeFirstScreen(context);

      const page = await context.newPage();
      await signInAndOpen(page, username, url);

      return page;
    });

    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** A test whose server is the demo, with sample data and fake providers. */
export const demoTest = test.extend({
  settings: { DEMO_PASSWORD: TEST_PASSWORD },
  serverOptions: { entry: BUILT_DEMO, accounts: false },
});

export { expect };
