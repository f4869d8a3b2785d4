import type { User } from '@contract/auth/session';
import type { DemoUsers } from '@server/modules/sampleData/demoAccounts';
import { findAccount, toUser } from '@server/modules/users/users';
import type { Environment } from '@server/platform/config/environment';
import type { Context } from '@server/platform/context';
import { TemporaryServer } from '@testing/TemporaryServer';

import { addUser, type TestUser, type UserOptions } from './addUser';
import { sharedEnvironment } from './sharedEnvironment';
import { TestClient } from './TestClient';
import { dropTestDatabase, migratedDatabaseUrl, testDatabaseUrl } from './testDatabase';

export interface TestServerOptions {
  /** Environment variables. A `DATA_DIR` given here is not removed with the server. */
  environment?: Environment;
  /** A built client. The default is a blank page. */
  clientDir?: string;
  /** If false, starts with no users, like a new installation. */
  accounts?: boolean;
  /** Replaces the default manual clock. */
  now?: () => number;
}

export interface TestServer {
  url: string;
  setupUrl: string | undefined;
  metricsUrl: string | undefined;
  dataDir: string;
  clientDir: string;
  context: Context;
  /** The server's clock, which only moves when the test advances it. */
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

/** The kit's in-process server, plus extras for the project's own tests. */
export async function startTestServer(options: TestServerOptions = {}): Promise<TestServer> {
  const ownDir = options.environment?.DATA_DIR;
  let time = Date.now();

  const server = await TemporaryServer.start({
    ...options,
    now: options.now ?? (() => time),
    environment: async (dataDir) => ({
      DATABASE_URL: await (ownDir === undefined
        ? migratedDatabaseUrl(dataDir)
        : testDatabaseUrl(ownDir)),
      ...sharedEnvironment,
      ...options.environment,
    }),
  });
  const { url, setupUrl, metricsUrl, context } = server.running;

  return {
    url,
    setupUrl,
    metricsUrl,
    dataDir: context.settings.dataDir,
    clientDir: server.clientDir,
    context,
    clock: { now: context.now, advance: (seconds) => void (time += seconds * 1000) },
    client: (headers) => new TestClient(url, headers),
    signIn: (identifier) => TestClient.signedIn(url, identifier),
    user: (identifier) => readUser(context, identifier),
    addUser: (userOptions) => addUser(context.settings, userOptions),
    expireSessions: () => server.expireSessions(),
    async close() {
      await server.close();

      if (ownDir === undefined) {
        await dropTestDatabase(context.settings.dataDir);
      }
    },
  };
}

async function readUser({ db }: Context, identifier: string): Promise<User> {
  const account = await findAccount(db, identifier);

  if (!account) {
    throw new Error(`There is no user ${identifier}.`);
  }

  return toUser(account);
}
