import { randomBytes } from 'node:crypto';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { findFreePort } from '@tests/support/findFreePort';
import { ServerProcess } from '@tests/support/server/ServerProcess';
import { TestMailbox } from '@tests/support/server/TestMailbox';
import type { Ceph } from '@tests/support/services/Ceph';
import type { Postgres } from '@tests/support/services/Postgres';

import { Nginx } from './Nginx';

const MEMORY_MIB = 512;

/** Two servers behind nginx, on a new database. They share no folder. */
export class Cluster {
  readonly servers: [ServerProcess, ServerProcess];

  private constructor(
    private readonly folder: string,
    readonly nginx: Nginx,
    readonly mailbox: TestMailbox,
    readonly environment: Record<string, string> & { DATABASE_URL: string },
  ) {
    this.servers = [
      new ServerProcess(join(folder, 'first'), environment),
      new ServerProcess(join(folder, 'second'), environment),
    ];
  }

  static async prepare(postgres: Postgres, ceph: Ceph): Promise<Cluster> {
    const databaseUrl = await postgres.createDatabase();
    const folder = await mkdtemp(join(tmpdir(), 'countersign-cluster-'));
    const nginx = new Nginx(join(folder, 'nginx'), `https://127.0.0.1:${await findFreePort()}`);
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

  /** Both servers start at once, and find the database empty. */
  async start(): Promise<void> {
    const [first, second] = this.servers;

    for (const server of this.servers) {
      server.memoryMib = MEMORY_MIB;
      await mkdir(server.dataDir);
    }

    await Promise.all([first.start(), second.start()]);
    await this.nginx.start([first.url, second.url]);
  }

  /** The server whose metrics say that it is answering such a call. */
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
    await Promise.all([this.nginx.stop(), ...this.servers.map((server) => server.kill())]);
    await this.mailbox.stop();
    await rm(this.folder, { recursive: true, force: true });
  }
}
