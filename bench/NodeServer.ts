import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';

import { TestClient } from '@tests/support/server/TestClient';

export const BUILT_SERVER = join(__dirname, '../dist/server/countersign.mjs');

const REPORTER = pathToFileURL(join(__dirname, 'reportPeakMemory.mjs')).href;

/** The production build or a peer, in a process of its own, which prints `running at URL`. */
export class NodeServer implements AsyncDisposable {
  private constructor(
    private readonly child: ChildProcess,
    readonly url: string,
  ) {}

  static async start(entry: string, environment: NodeJS.ProcessEnv): Promise<NodeServer> {
    const child = fork(entry, {
      execArgv: ['--import', REPORTER],
      // Away from the project's `.env`, which may name a real database.
      cwd: __dirname,
      env: { PATH: process.env.PATH, PORT: '0', ...environment },
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });

    for await (const line of createInterface(child.stdout as Readable)) {
      const url = /running at (http:\S+)/.exec(line)?.[1];

      if (url) {
        child.stdout?.resume();

        return new NodeServer(child, url);
      }
    }

    throw new Error(`${entry} stopped before it listened.`);
  }

  async signIn(username: string): Promise<TestClient> {
    const client = new TestClient(this.url);
    const { status } = await client.signIn(username);

    if (status !== 200) {
      throw new Error(`Signing in as ${username} was answered with ${status}.`);
    }

    return client;
  }

  /** Its peak resident memory since it started. */
  async peakMib(): Promise<number> {
    this.child.send('peak');

    const [kib] = (await once(this.child, 'message')) as [number];

    return kib / 1024;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.child.kill()) {
      await once(this.child, 'exit');
    }
  }
}
