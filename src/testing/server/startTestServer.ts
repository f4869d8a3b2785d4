import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import type { User } from '@contract/auth/session';
import { type Context, openContext } from '@server/app/openContext';
import { startServer } from '@server/app/startServer';
import { addDemoAccounts, type DemoUsers } from '@server/modules/sampleData/demoAccounts';
import { addSampleData } from '@server/modules/sampleData/sampleData';
import { findAccount, hasUsers, toUser } from '@server/modules/users/users';
import type { Environment } from '@server/platform/config/environment';
import { readSettings } from '@server/platform/config/settings';

import { addUser, hashOnce, TEST_PASSWORD, type TestUser, type UserOptions } from './addUser';
import { sharedEnvironment } from './sharedEnvironment';
import { TestClient } from './TestClient';
import { testDatabaseUrl } from './testDatabase';

const BLANK_PAGE =
  '<!doctype html><html><head><title>Countersign</title></head><body></body></html>';

export interface TestServerOptions {
  /** Settings, as in the environment. A `DATA_DIR` given here outlives the server. */
  environment?: Environment;
  /** A built client. The default is a blank page. */
  clientDir?: string;
  /** False starts with no user, as a new installation does. */
  accounts?: boolean;
  /** A clock to use in place of the one that stands still. */
  now?: () => number;
}

export interface TestServer {
  url: string;
  setupUrl: string | undefined;
  metricsUrl: string | undefined;
  dataDir: string;
  clientDir: string;
  context: Context;
  /** The server's clock stands still until it is moved. */
  clock: { now: () => number; advance: (seconds: number) => void };
  /** A client that is not signed in. It sends `headers` with every call. */
  client: (headers?: Record<string, string>) => TestClient;
  /** A new client, signed in as `admin`, `approver`, `requester`, `colleague` or an added user. */
  signIn: (identifier: keyof DemoUsers | (string & {})) => Promise<TestClient>;
  user: (identifier: keyof DemoUsers | (string & {})) => Promise<User>;
  addUser: (options?: UserOptions) => Promise<TestUser>;
  expireSessions: () => Promise<void>;
  close: () => Promise<void>;
}

/** The real server on a free loopback port, with a throw-away data folder and the demo's accounts. */
export async function startTestServer(options: TestServerOptions = {}): Promise<TestServer> {
  const folder = await mkdtemp(join(tmpdir(), 'countersign-test-'));
  const clientDir = options.clientDir ?? (await writeBlankClient(join(folder, 'client')));
  let time = Date.now();

  const dataDir = options.environment?.DATA_DIR ?? join(folder, 'data');
  const settings = readSettings({
    PORT: '0',
    DATA_DIR: dataDir,
    DATABASE_URL: await testDatabaseUrl(dataDir),
    ...sharedEnvironment,
    ...options.environment,
    HOST: '127.0.0.1',
  });
  const context = await openContext(settings, options.now ?? (() => time));

  if (options.accounts !== false && !(await hasUsers(context.db))) {
    const passwordHash = await hashOnce(TEST_PASSWORD);

    await context.db.transaction().execute((db) => addDemoAccounts({ db, at: time }, passwordHash));
  }

  const { url, setupUrl, metricsUrl, close } = await startServer(context, {
    clientDir,
    addSampleData,
  });

  return {
    url,
    setupUrl,
    metricsUrl,
    dataDir: settings.dataDir,
    clientDir,
    context,
    clock: {
      now: context.now,
      advance(seconds) {
        time += seconds * 1000;
      },
    },
    client: (headers) => new TestClient(url, headers),
    signIn: (identifier) => signIn(url, identifier),
    user: (identifier) => readUser(context, identifier),
    addUser: (userOptions) => addUser(settings, userOptions),

    async expireSessions() {
      await context.db.updateTable('sessions').set({ expiresAt: context.now() }).execute();
    },

    async close() {
      await close(0);
      await rm(folder, { recursive: true, force: true });
    },
  };
}

async function writeBlankClient(clientDir: string): Promise<string> {
  await mkdir(join(clientDir, 'assets'), { recursive: true });
  await writeFile(join(clientDir, 'index.html'), BLANK_PAGE);

  return clientDir;
}

async function signIn(url: string, identifier: string): Promise<TestClient> {
  const client = new TestClient(url);
  const { status } = await client.signIn(identifier);

  if (status !== 200) {
    throw new Error(`Signing in as ${identifier} was answered with ${status}.`);
  }

  return client;
}

async function readUser({ db }: Context, identifier: string): Promise<User> {
  const account = await findAccount(db, identifier);

  if (!account) {
    throw new Error(`There is no user ${identifier}.`);
  }

  return toUser(account);
}
