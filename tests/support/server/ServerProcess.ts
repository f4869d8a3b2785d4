import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

import { openDatabase } from '@server/app/database/database';
import { demoAccounts } from '@server/modules/sampleData/demoAccounts';
import type { Environment } from '@server/platform/config/environment';
import type { DatabaseLocation } from '@server/platform/db/database';
import type { Database } from '@server/platform/db/tables';

import { type TemporaryFolder, temporaryFolder } from '../temporaryFolder';
import { addUser } from './addUser';
import { TestClient } from './TestClient';

export const DIST = path.join(__dirname, '../../../dist');
export const BUILT_SERVER = path.join(DIST, 'server/countersign.mjs');
export const BUILT_DEMO = path.join(DIST, 'server/demo.mjs');

export interface ServerProcessOptions {
  /** Environment variables. A `DATA_DIR` given here is not removed with the server. */
  environment?: Environment;
  /** Any script that prints `running at URL`. The default is the production build. */
  entry?: string;
  /** If false, the demo's accounts are not created. */
  accounts?: boolean;
  /** The process's memory limit. */
  memoryMib?: number;
}

/** The counterpart of `startTestServer` in a process of its own, which can be killed. */
export class ServerProcess implements AsyncDisposable {
  url = '';
  output = '';
  child: ChildProcessWithoutNullStreams | undefined;

  private constructor(
    private readonly folder: TemporaryFolder,
    private readonly options: ServerProcessOptions,
  ) {}

  static async start(options: ServerProcessOptions = {}): Promise<ServerProcess> {
    const server = new ServerProcess(await temporaryFolder(), options);

    try {
      if (options.accounts !== false) {
        await server.addDemoAccounts();
      }

      await server.start();
    } catch (error) {
      await server.close();

      throw error;
    }

    return server;
  }

  get dataDir(): string {
    return this.options.environment?.DATA_DIR ?? this.folder.path;
  }

  /** A restart keeps the port. */
  async start(): Promise<void> {
    const PORT = this.url ? new URL(this.url).port : '0';
    const [program = '', ...args] = this.command();
    const child = spawn(program, args, {
      env: { PATH: process.env.PATH, PORT, DATA_DIR: this.dataDir, ...this.options.environment },
      // Avoids the project's `.env`, which may point to a real database.
      cwd: this.folder.path,
    });

    this.child = child;
    this.output = '';
    this.url = await new Promise((resolve, reject) => {
      const read = (chunk: Buffer): void => {
        this.output += chunk.toString();
        const url = /running at (http:\S+)/.exec(this.output)?.[1];

        if (url) {
          resolve(url);
        }
      };

      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.once('close', () => reject(new Error(`The server stopped:\n${this.output}`)));
    });
  }

  async kill(): Promise<void> {
    if (this.child?.kill('SIGKILL')) {
      await once(this.child, 'exit');
    }
  }

  /** Sends SIGTERM, and returns the exit code. */
  async stop(): Promise<number | null | undefined> {
    if (this.child?.kill('SIGTERM')) {
      await once(this.child, 'close');
    }

    return this.child?.exitCode;
  }

  async close(): Promise<void> {
    await this.kill();
    await this.folder.remove();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop();
    await this.close();
  }

  signIn(identifier: string): Promise<TestClient> {
    return TestClient.signedIn(this.url, identifier);
  }

  async addDemoAccounts(): Promise<void> {
    for (const [username, account] of Object.entries(demoAccounts)) {
      await addUser(this.database, { username, ...account });
    }
  }

  async inDatabase<Value>(use: (db: Database) => Promise<Value>): Promise<Value> {
    const db = await openDatabase(this.database);

    return use(db).finally(() => db.destroy());
  }

  async expireSessions(): Promise<void> {
    await this.inDatabase((db) => db.updateTable('sessions').set({ expiresAt: 0 }).execute());
  }

  private get database(): DatabaseLocation {
    return { dataDir: this.dataDir, databaseUrl: this.options.environment?.DATABASE_URL };
  }

  private command(): string[] {
    const { entry = BUILT_SERVER, memoryMib } = this.options;

    if (!memoryMib) {
      return [process.execPath, entry];
    }

    // Node's own limit excludes buffers and native code. The kernel's limit includes them.
    return [
      ...['sh', '-c', `ulimit -d ${memoryMib * 1024} && exec "$@"`, 'sh'],
      ...[process.execPath, `--max-old-space-size=${memoryMib / 2}`, entry],
    ];
  }
}
