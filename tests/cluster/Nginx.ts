import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import { eventually } from '@tests/support/eventually';

export const certificateFolder = join(__dirname, '../../.cache/cluster-certificate');

const SITE = join(__dirname, '../../docs/running/deploy/nginx.conf');
const TEMPORARY_FOLDERS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** nginx with the configuration in the docs. Only its addresses and paths are replaced. */
export class Nginx {
  private child: ChildProcess | undefined;

  constructor(
    private readonly folder: string,
    readonly url: string,
  ) {}

  async start([first = '', second = '']: string[]): Promise<void> {
    const { folder, url } = this;
    const site = (await readFile(SITE, 'utf8'))
      .replace('127.0.0.1:3001', new URL(first).host)
      .replace('127.0.0.1:3002', new URL(second).host)
      .replace('listen 443', `listen ${new URL(url).host}`)
      .replace('/etc/ssl/countersign/certificate.pem', join(certificateFolder, 'server.crt'))
      .replace('/etc/ssl/countersign/key.pem', join(certificateFolder, 'server.key'))
      .replaceAll('/var/log/nginx', folder);

    await writeFile(join(folder, 'nginx.conf'), wrap(site));

    // On Debian, nginx is only on root's PATH.
    const env = { PATH: `${process.env.PATH}:/usr/sbin` };
    const child = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
      env,
      stdio: 'inherit',
    });

    this.child = child;
    await once(child, 'spawn');
    await eventually('nginx', () =>
      fetch(`${url}/api/health`).then(
        ({ ok }) => ok,
        () => false,
      ),
    );
  }

  readAccessLog(): Promise<string> {
    return readFile(join(this.folder, 'countersign.log'), 'utf8');
  }

  async stop(): Promise<void> {
    if (this.child?.kill('SIGKILL')) {
      await once(this.child, 'exit');
    }
  }
}

/** The equivalent of Debian's nginx.conf around a site, for a single unprivileged process. */
function wrap(site: string): string {
  return `
    daemon off;
    master_process off;
    pid nginx.pid;
    events {}
    http {
      ${TEMPORARY_FOLDERS.map((name) => `${name}_temp_path ${name};`).join('\n')}
      ${site}
    }`;
}
