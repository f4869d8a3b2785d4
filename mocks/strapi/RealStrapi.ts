import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { StrapiControl } from './StrapiControl';

/** The Strapi that `npm run test:strapi` installed, on loopback with an empty database. */
export class RealStrapi extends StrapiControl {
  private child: ChildProcess | undefined;
  private dataDir = '';

  async start(projectDir: string, smtpUrl: string): Promise<this> {
    const port = await findFreePort();

    this.url = `http://127.0.0.1:${port}`;
    this.dataDir = await mkdtemp(join(tmpdir(), 'countersign-strapi-'));

    const env = {
      // In production mode Strapi's cookie requires https.
      NODE_ENV: 'test',
      STRAPI_TELEMETRY_DISABLED: 'true',
      STRAPI_DISABLE_EE: 'true',
      PORT: String(port),
      SMTP_PORT: new URL(smtpUrl).port,
      SECRET: randomUUID(),
      DATABASE_FILE: join(this.dataDir, 'strapi.db'),
    };
    const child = spawn(process.execPath, ['serve.js'], { cwd: projectDir, env });
    let output = '';

    this.child = child;

    await new Promise<void>((resolve, reject) => {
      function read(chunk: Buffer): void {
        output += chunk.toString();

        if (output.includes('Strapi is listening')) {
          resolve();
        }
      }

      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.once('exit', () => reject(new Error(`Strapi stopped:\n${output}`)));
    });

    return this;
  }

  async stop(): Promise<void> {
    if (this.child?.kill('SIGKILL')) {
      await once(this.child, 'exit');
    }

    await rm(this.dataDir, { recursive: true, force: true });
  }
}

/** Strapi must know its own address before it starts. */
async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');

  await once(server, 'listening');

  const { port } = server.address() as AddressInfo;

  await once(server.close(), 'close');

  return port;
}
