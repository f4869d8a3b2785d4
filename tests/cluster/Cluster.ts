import { randomBytes } from 'node:crypto';

import { findFreePort } from '@tests/support/findFreePort';
import { ServerProcess } from '@tests/support/server/ServerProcess';
import { TestMailbox } from '@tests/support/server/TestMailbox';
import type { Ceph } from '@tests/support/services/Ceph';
import type { Postgres } from '@tests/support/services/Postgres';
import { type TemporaryFolder, temporaryFolder } from '@tests/support/temporaryFolder';

import { Nginx } from './Nginx';

const MEMORY_MIB = 512;

/** Two servers behind nginx, on a new database. They share no folder. */
export class Cluster {
  readonly servers: ServerProcess[] = [];

  private constructor(
    private readonly folder: TemporaryFolder,
    readonly nginx: Nginx,
    readonly mailbox: TestMailbox,
    readonly environment: Record<string, string> & { DATABASE_URL: string },
  ) {}

  static async prepare(postgres: Postgres, ceph: Ceph): Promise<Cluster> {
    const databaseUrl = await postgres.createDatabase();
    const folder = await temporaryFolder();
    const nginx = new Nginx(folder.path, `https://127.0.0.1:${await findFreePort()}`);
    const mailbox = await new TestMailbox().start();

    return new Cluster(folder, nginx, mailbox, {
      ...ceph.environment,
      DATABASE_URL: databaseUrl,
      SECRET_KEY: randomBytes(32).toString('base64'),
      SMTP_URL: mailbox.url,
      PUBLIC_URL: nginx.url,
      TRUST_PROXY: 'true',
      METRICS_PORT: '0',
      LOG_LEVEL: 'debug',
    });
  }

  get url(): string {
    return this.nginx.url;
  }

  /** Both servers start at the same time, on an empty database. */
  async start(): Promise<void> {
    const options = { environment: this.environment, accounts: false, memoryMib: MEMORY_MIB };
    const starts = [1, 2].map(() => ServerProcess.start(options));

    await Promise.allSettled(starts.map(async (start) => this.servers.push(await start)));
    await Promise.all(starts);
    await this.servers[0]?.addDemoAccounts();
    await this.nginx.start(this.servers.map(({ url }) => url));
  }

  /** The server that is handling such a call, according to its metrics. */
  async findServerOf(method: string, route: string): Promise<ServerProcess | undefined> {
    const series = `countersign_http_requests_in_flight{method="${method}",route="${route}"}`;

    for (const server of this.servers) {
      const url = /metrics are at (\S+)/.exec(server.output)?.[1];
      const lines = url ? (await (await fetch(url)).text()).split('\n') : [];

      if (lines.some((line) => line.startsWith(series) && !line.endsWith(' 0'))) {
        return server;
      }
    }

    return undefined;
  }

  async stop(): Promise<void> {
    await Promise.all([this.nginx.stop(), ...this.servers.map((server) => server.close())]);
    await this.mailbox.stop();
    await this.folder.remove();
  }
}
