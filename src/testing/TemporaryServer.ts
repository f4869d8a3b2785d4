import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { openDatabase } from '@server/app/database/database';
import { openContext } from '@server/app/openContext';
import { readSettings } from '@server/app/settings';
import { startServer } from '@server/app/startServer';
import { expireSessions } from '@server/modules/auth';
import { addDemoAccounts } from '@server/modules/sampleData/demoAccounts';
import { hasUsers } from '@server/modules/users/users';
import type { Environment } from '@server/platform/config/environment';
import type { Context } from '@server/platform/context';
import { hashPassword } from '@server/platform/crypto/passwords';
import { databaseFileIn } from '@server/platform/db/database';

export const TEST_PASSWORD = 'a password for tests only';

const BLANK_PAGE =
  '<!doctype html><html><head><title>Countersign</title></head><body></body></html>';

export interface TemporaryServerOptions {
  /** Returns the environment variables, given a data folder that is removed on close. */
  environment: (dataDir: string) => Environment | Promise<Environment>;
  now: () => number;
  /** A built client. The default is a blank page. */
  clientDir?: string;
  /** If false, starts with no users, like a new installation. */
  accounts?: boolean;
}

type Running = Awaited<ReturnType<typeof startServer>> & { context: Context };

const hashes = new Map<string, Promise<string>>();

/** Hashing is slow by design, so each password is hashed once per process. */
export function hashOnce(password: string): Promise<string> {
  const hash = hashes.get(password) ?? hashPassword(password);

  hashes.set(password, hash);

  return hash;
}

/** The real server in this process, on a free loopback port, with the demo's accounts. */
export class TemporaryServer {
  private constructor(
    public running: Running,
    readonly clientDir: string,
    private readonly folder: string,
    private readonly environment: Environment,
  ) {}

  static async start(options: TemporaryServerOptions): Promise<TemporaryServer> {
    const folder = await mkdtemp(join(tmpdir(), 'countersign-test-'));
    const dataDir = join(folder, 'data');

    try {
      const clientDir = options.clientDir ?? (await writeBlankClient(join(folder, 'client')));
      const environment: Environment = {
        PORT: '0',
        DATA_DIR: dataDir,
        ...(await options.environment(dataDir)),
      };

      if (environment.DATA_DIR === dataDir && !environment.DATABASE_URL) {
        await createDatabase(dataDir);
      }

      const running = await listen(environment, { ...options, clientDir });

      return new TemporaryServer(running, clientDir, folder, environment);
    } catch (error) {
      await rm(folder, { recursive: true });

      throw error;
    }
  }

  async expireSessions(): Promise<void> {
    const { db, now } = this.running.context;

    await expireSessions(db, now());
  }

  /** Keeps the data and the address. */
  async restart(): Promise<void> {
    const { url, context, close } = this.running;

    await close(0);
    this.running = await listen(
      { ...this.environment, PORT: new URL(url).port },
      { now: context.now, clientDir: this.clientDir, accounts: false },
    );
  }

  async close(): Promise<void> {
    await this.running.close(0);
    await rm(this.folder, { recursive: true, force: true });
  }
}

let emptyDatabase: Buffer | undefined;

/** Migrating is a large part of a start, so it is done once per process and then copied. */
async function createDatabase(dataDir: string): Promise<void> {
  const file = databaseFileIn(dataDir);

  await mkdir(dataDir, { recursive: true, mode: 0o700 });

  if (emptyDatabase) {
    await writeFile(file, emptyDatabase);
  } else {
    await (await openDatabase({ dataDir })).destroy();
    emptyDatabase = await readFile(file);
  }
}

async function listen(
  environment: Environment,
  { now, clientDir, accounts = true }: { now: () => number; clientDir: string; accounts?: boolean },
): Promise<Running> {
  const context = await openContext(readSettings({ ...environment, HOST: '127.0.0.1' }), now);

  if (accounts && !(await hasUsers(context.db))) {
    const passwordHash = await hashOnce(TEST_PASSWORD);

    await context.db
      .transaction()
      .execute((db) => addDemoAccounts({ db, at: now() }, passwordHash));
  }

  try {
    return { ...(await startServer(context, { clientDir })), context };
  } catch (error) {
    // As for an extension's route that clashes. An open database would keep the test running.
    await context.close();

    throw error;
  }
}

async function writeBlankClient(clientDir: string): Promise<string> {
  await mkdir(join(clientDir, 'assets'), { recursive: true });
  await writeFile(join(clientDir, 'index.html'), BLANK_PAGE);
  await writeFile(join(clientDir, 'extensible.html'), BLANK_PAGE);

  return clientDir;
}
