import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';

import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';

import { findFreePort } from '../findFreePort';
import { cephConfiguration } from './cephConfiguration';

const START_MS = 180_000;
const REGION = 'us-east-1';

/** A one-node Ceph with its S3 gateway, on loopback. It keeps its objects in memory. */
export class Ceph {
  /** The settings that make a server store its files here. */
  readonly environment: Record<string, string>;

  private readonly daemons = new Map<string, ChildProcess>();
  private readonly credentials = {
    accessKeyId: randomBytes(10).toString('hex'),
    secretAccessKey: randomBytes(20).toString('hex'),
  };

  private constructor(
    private readonly folder: string,
    readonly url: string,
  ) {
    this.environment = {
      S3_BUCKET: 'countersign',
      S3_ENDPOINT: url,
      AWS_REGION: REGION,
      AWS_ACCESS_KEY_ID: this.credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: this.credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    };
  }

  /** Resolves once the bucket exists. The minimum part size defaults to that of Amazon S3. */
  static async start({ minPartBytes = 5 * 1024 * 1024 } = {}): Promise<Ceph> {
    const folder = await mkdtemp(join(tmpdir(), 'countersign-ceph-'));
    const gatewayPort = await findFreePort();
    const ceph = new Ceph(folder, `http://127.0.0.1:${gatewayPort}`);

    try {
      await ceph.startCluster(gatewayPort, minPartBytes);
      await ceph.startGateway();
      await ceph.createBucket('countersign');
    } catch (error) {
      await ceph.stop();

      throw error;
    }

    return ceph;
  }

  /** Stops the S3 gateway, aborting calls in flight. The objects are kept. */
  stopGateway(): Promise<void> {
    return this.stopDaemon('radosgw');
  }

  /** Resolves once S3 responds again, at the same address. */
  async startGateway(): Promise<void> {
    const deadline = Date.now() + START_MS;

    this.startDaemon('radosgw');

    while (!(await isResponding(this.url))) {
      const ended = [...this.daemons].find(([, daemon]) => hasEnded(daemon))?.[0];

      if (ended || Date.now() > deadline) {
        const log = await readFile(join(this.folder, `${ended ?? 'radosgw'}.log`), 'utf8');

        throw new Error(`Ceph's gateway did not start:\n${log.slice(-2000)}`);
      }

      await pause(100);
    }
  }

  async stop(): Promise<void> {
    await Promise.all([...this.daemons.keys()].map((name) => this.stopDaemon(name)));
    await rm(this.folder, { recursive: true, force: true });
  }

  private async startCluster(gatewayPort: number, minPartBytes: number): Promise<void> {
    const { folder, credentials } = this;
    const id = randomUUID();
    const monitor = `[v2:127.0.0.1:${await findFreePort()}]`;
    const map = join(folder, 'monmap');

    await mkdir(join(folder, 'osd'));
    await writeFile(
      join(folder, 'ceph.conf'),
      cephConfiguration({ folder, id, monitor, gatewayPort, minPartBytes }),
    );

    await this.run('monmaptool', '--create', '--fsid', id, '--addv', 'a', monitor, map);
    await this.run('ceph-mon', '-i', 'a', '--mkfs', '--monmap', map);
    this.startDaemon('ceph-mon', '-i', 'a');

    await this.run('ceph', 'osd', 'create');
    await this.run('ceph-osd', '-i', '0', '--mkfs');
    this.startDaemon('ceph-osd', '-i', '0');

    await this.run(
      'radosgw-admin',
      ...['user', 'create', '--uid=countersign', '--display-name=Countersign'],
      `--access-key=${credentials.accessKeyId}`,
      `--secret-key=${credentials.secretAccessKey}`,
    );
  }

  private async createBucket(name: string): Promise<void> {
    const { url: endpoint, credentials } = this;

    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

    const client = new S3Client({ endpoint, credentials, region: REGION, forcePathStyle: true });

    await client.send(new CreateBucketCommand({ Bucket: name })).finally(() => client.destroy());
  }

  private async run(program: string, ...words: string[]): Promise<void> {
    await promisify(execFile)(program, ['-c', join(this.folder, 'ceph.conf'), ...words], {
      timeout: START_MS,
    });
  }

  private startDaemon(program: string, ...words: string[]): void {
    const log = openSync(join(this.folder, `${program}.log`), 'a');

    this.daemons.set(
      program,
      spawn(program, ['-c', join(this.folder, 'ceph.conf'), '-f', ...words], {
        stdio: ['ignore', log, log],
      }),
    );
    closeSync(log);
  }

  private async stopDaemon(program: string): Promise<void> {
    const daemon = this.daemons.get(program);

    this.daemons.delete(program);

    if (daemon && !hasEnded(daemon)) {
      daemon.kill('SIGKILL');
      await once(daemon, 'exit');
    }
  }
}

function hasEnded({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode !== null || signalCode !== null;
}

function isResponding(url: string): Promise<boolean> {
  return fetch(url, { method: 'HEAD', signal: AbortSignal.timeout(2000) }).then(
    ({ ok }) => ok,
    () => false,
  );
}
