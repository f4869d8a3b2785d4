import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

import { openDatabase } from '@server/db/database';
import type { Database } from '@server/db/tables';
import { TestClient } from '@testing/server/TestClient';

export const DIST = path.join(__dirname, '../../dist');

/** The production build, in a process of its own. */
export class ServerProcess {
  url = '';
  output = '';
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
    const child = spawn(process.execPath, [this.entry], { env, cwd: this.dataDir });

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
      child.once('exit', () => reject(new Error(`The server stopped:\n${this.output}`)));
    });
  }

  async kill() {
    if (this.child?.kill('SIGKILL')) {
      await once(this.child, 'exit');
    }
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
}
