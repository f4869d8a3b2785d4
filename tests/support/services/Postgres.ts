import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import pg from 'pg';

import { findFreePort } from '../findFreePort';
import { makeCertificate } from './certificate';

/** Debian keeps the server's programs off the PATH. */
const DEBIAN_VERSIONS = '/usr/lib/postgresql';

/** A real PostgreSQL on loopback. */
export class Postgres {
  private child: ChildProcess | undefined;
  private readonly owner = findOwner();

  private constructor(
    private readonly folder: string,
    private readonly port: number,
    private readonly settings: string[],
  ) {}

  /** Starts in a temporary folder. `settings` have the form `fsync=off`. */
  static start(...settings: string[]): Promise<Postgres> {
    return Postgres.startIn(mkdtempSync(join(tmpdir(), 'countersign-postgres-')), ...settings);
  }

  /** Starts with the folder's existing data, if any. */
  static async startIn(folder: string, ...settings: string[]): Promise<Postgres> {
    const postgres = new Postgres(folder, await findFreePort(), settings);

    if (!existsSync(join(folder, 'PG_VERSION'))) {
      postgres.initialise();
    }

    await postgres.resume();

    return postgres;
  }

  get url(): string {
    return `postgres://postgres@127.0.0.1:${this.port}/postgres`;
  }

  /** Turns TLS on or off, and returns the certificate's file. */
  async useTls(isOn: boolean): Promise<string> {
    const { certFile } = makeCertificate(this.folder);

    if (this.owner) {
      chownSync(join(this.folder, 'server.key'), this.owner.uid, this.owner.gid);
    }

    await this.query(`alter system set ssl = ${isOn}`);
    await this.restart();

    return certFile;
  }

  /** Returns its `DATABASE_URL`. */
  async createDatabase(options = ''): Promise<string> {
    const name = randomUUID();

    await this.query(`create database "${name}" ${options}`);

    return new URL(`/${name}`, this.url).href;
  }

  async query(text: string, url = this.url): Promise<unknown[]> {
    const client = new pg.Client(url);

    await client.connect();

    return client
      .query<Record<string, unknown>>(text)
      .then(({ rows }) => rows)
      .finally(() => client.end());
  }

  /** Stops without a checkpoint, like a crash. The data is kept. */
  async halt(): Promise<void> {
    if (this.child?.kill('SIGQUIT')) {
      await once(this.child, 'exit');
    }
  }

  /** Resolves once it accepts connections, at the same address. */
  resume(): Promise<void> {
    const settings = [
      `port=${this.port}`,
      'listen_addresses=127.0.0.1',
      'unix_socket_directories=',
      ...this.settings,
    ];

    const child = spawn(
      findProgram('postgres'),
      ['-D', '.', ...settings.map((setting) => `--${setting}`)],
      { ...this.owner, cwd: this.folder },
    );
    let log = '';

    this.child = child;

    return new Promise((resolve, reject) => {
      child.once('exit', () => reject(new Error(`PostgreSQL stopped:\n${log}`)));
      child.stderr.on('data', (chunk: Buffer) => {
        log = log.slice(-2000) + chunk.toString();

        if (log.includes('ready to accept connections')) {
          resolve();
        }
      });
    });
  }

  async restart(): Promise<void> {
    await this.halt();
    await this.resume();
  }

  async stop(): Promise<void> {
    await this.halt();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Shuts down cleanly, and keeps the data folder. */
  async shutDown(): Promise<void> {
    if (this.child?.kill('SIGINT')) {
      await once(this.child, 'exit');
    }
  }

  private initialise(): void {
    const { folder, owner } = this;

    mkdirSync(folder, { recursive: true });

    if (owner) {
      chownSync(folder, owner.uid, owner.gid);
    }

    execFileSync(
      findProgram('initdb'),
      ['--no-sync', '--auth=trust', '--username=postgres', '--encoding=UTF8', '--locale=C', '.'],
      { ...owner, cwd: folder },
    );
  }
}

function findProgram(name: string): string {
  const [newest] = existsSync(DEBIAN_VERSIONS)
    ? readdirSync(DEBIAN_VERSIONS).sort((one, other) => Number(other) - Number(one))
    : [];

  return newest ? join(DEBIAN_VERSIONS, newest, 'bin', name) : name;
}

/** PostgreSQL refuses to run as root. */
export function findOwner(): { uid: number; gid: number } | undefined {
  const read = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));

  return process.getuid?.() === 0 ? { uid: read('-u'), gid: read('-g') } : undefined;
}
