import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { startTestServer, type TestServer } from './server/startTestServer';

/** A test server whose data and address outlive a restart. */
export class ThrowAwayServer {
  private constructor(
    private running: TestServer,
    private readonly settings: Record<string, string>,
  ) {}

  static async start(given: Record<string, string>, now: () => number): Promise<ThrowAwayServer> {
    const folder = await mkdtemp(join(tmpdir(), 'countersign-scenario-'));
    const environment = { ...given, DATA_DIR: folder };

    try {
      return new ThrowAwayServer(await startTestServer({ environment, now }), environment);
    } catch (error) {
      await rm(folder, { recursive: true });

      throw error;
    }
  }

  get url(): string {
    return this.running.url;
  }

  expireSessions(): Promise<void> {
    return this.running.expireSessions();
  }

  async restart(): Promise<void> {
    const environment = { ...this.settings, PORT: new URL(this.url).port };

    await this.running.close();
    this.running = await startTestServer({ environment, now: this.running.context.now });
  }

  async close(): Promise<void> {
    await this.running.close();
    await rm(this.running.dataDir, { recursive: true, force: true });
  }
}
