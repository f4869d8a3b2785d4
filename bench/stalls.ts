import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

import sharp from 'sharp';

import type { Environment } from '@server/platform/config/environment';
import { BUILT_SERVER, ServerProcess } from '@tests/support/server/ServerProcess';
import type { TestClient } from '@tests/support/server/TestClient';
import { Postgres } from '@tests/support/services/Postgres';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import type { Comparison } from './Comparison';
import { millisecondsFor } from './statistics';

const USERS = 50_000;
const IDLE_MS = 1000;

/** The longest that a read waits while the server does one long job. */
export async function* measureStalls(): AsyncGenerator<Comparison> {
  const postgres = await Postgres.start();

  try {
    yield* measureOn('SQLite', {});
    yield* measureOn('PostgreSQL', { DATABASE_URL: await postgres.createDatabase() });
  } finally {
    await postgres.stop();
  }
}

async function* measureOn(engine: string, environment: Environment): AsyncGenerator<Comparison> {
  await using server = await ServerProcess.start({ environment });
  await using folder = await temporaryFolder();
  const [admin, reader] = [await server.signIn('admin'), await server.signIn('requester')];
  const rows = Array.from(
    { length: USERS },
    (_, index) => `Sample ${index},sample-${index}@example.com`,
  );
  const photo = await sharp({
    create: { width: 6000, height: 4000, channels: 3, background: 'teal' },
  })
    .png()
    .toBuffer();
  const { thumbnailUrl } = (await admin.upload('photo.png', photo)).body;

  async function call(path: string, init?: Parameters<TestClient['send']>[1]): Promise<void> {
    const response = await fetch(server.url + path, {
      ...init,
      headers: { ...init?.headers, cookie: admin.cookieHeader },
    });

    await response.body?.pipeTo(new WritableStream());

    if (!response.ok) {
      throw new Error(`${path} failed with status ${response.status}.`);
    }
  }

  async function longestReadDuring(job: Promise<unknown>): Promise<number> {
    const times: number[] = [];
    let isRunning = true;
    const ended = job.finally(() => (isRunning = false));

    while (isRunning) {
      times.push(await millisecondsFor(() => reader.get('/api/requests?view=mine')));
      await setTimeout(10);
    }

    await ended;

    return Math.max(...times);
  }

  const body = ['name,email', ...rows].join('\n');
  const jobs = {
    'an import of 50,000 users': () =>
      call('/api/users/import', { method: 'POST', headers: { 'content-type': 'text/csv' }, body }),
    'an export of their audit entries': () => call('/api/audit/export.csv'),
    'a backup': () =>
      promisify(execFile)(process.execPath, [BUILT_SERVER, 'backup', join(folder.path, 'backup')], {
        cwd: folder.path,
        env: { ...environment, DATA_DIR: server.dataDir },
      }),
    'a thumbnail of 24 megapixels': () => call(thumbnailUrl ?? ''),
  };

  const idle = await longestReadDuring(setTimeout(IDLE_MS));

  for (const [name, job] of Object.entries(jobs)) {
    yield {
      what: `the longest read during ${name}, on ${engine}`,
      beside: 'on an idle server',
      unit: 'ms',
      rounds: [[await longestReadDuring(job()), idle]],
      reach: { alwaysAtMost: 300 },
    };
  }
}
