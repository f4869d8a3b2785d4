import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

import { openDatabase } from '@server/platform/db/database';
import type { Database } from '@server/platform/db/tables';

import { TestClient } from './TestClient';

export const DIST = path.join(__dirname, '../../../dist');

/** The production build, in a process of its own. */
export class ServerProcess {
  url = '';
  output = '';
  /** From the next start on, the process cannot get more memory than this. */
  memoryMib: number | undefined;
  private child: ChildProcess | undefined;

  constructor(
    readonly dataDir: string,
    private readonly environment: Record<string, string> = {},
    private readonly entry = path.join(DIST, 'server/countersign.mjs'),
  ) {}

  /** A restart keeps the port. */
  async start() {
    const port = this.url ? new URL(this.url).port : '0';
    const env = { PATH: process.env.PATH, PORT: port, DATA_DIR: this.dataDir, ...this.environment };
    const [program = '', ...words] = this.command();
    const child = spawn(program, words, { env, cwd: this.dataDir });

    this.child = child;
    this.output = '';
    this.url = await new Promise((resolve, reject) => {
      const read = (chunk: Buffer) => {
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

  async kill() {
    if (this.child?.kill('SIGKILL')) {
      await once(this.child, 'exit');
    }
  }

  /** Sends SIGTERM, and gives the exit code. */
  async stop() {
    if (this.child?.kill('SIGTERM')) {
      await once(this.child, 'close');
    }

    return this.child?.exitCode;
  }

  async signIn(username: string) {
    const client = new TestClient(this.url);
    await client.signIn(username);

    return client;
  }

  async inDatabase<Value>(use: (db: Database) => Promise<Value>) {
    const db = await openDatabase({
      dataDir: this.dataDir,
      databaseUrl: this.environment.DATABASE_URL,
    });

    try {
      return await use(db);
    } finally {
      await db.destroy();
    }
  }

  async expireSessions() {
    await this.inDatabase((db) => db.updateTable('sessions').set({ expiresAt: 0 }).execute());
  }

  private command() {
    if (!this.memoryMib) {
      return [process.execPath, this.entry];
    }

    // Node's own limit leaves buffers and native code out. The kernel's covers them.
    return [
      ...['sh', '-c', `ulimit -d ${this.memoryMib * 1024} && exec "$@"`, 'sh'],
      ...[process.execPath, `--max-old-space-size=${this.memoryMib / 2}`, this.entry],
    ];
  }
}
