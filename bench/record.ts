import { execFile } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';

import type { StoredFile } from '@contract/files/files';
import type { Page } from '@contract/http/lists';
import { ServerProcess } from '@tests/support/server/ServerProcess';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { interleave, type Comparison } from './Comparison';
import { peakMib, reportsPeakMemory } from './peakMemory';
import { sendTus } from './uploads/senders';

const ROUNDS = 3;

const PRINT_PEAK = 'process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

export async function* measureRecordMemory(): AsyncGenerator<Comparison> {
  const rounds = await interleave(
    ROUNDS,
    () => peaksFor(1024),
    () => peaksFor(100),
  );

  for (const side of ['download', 'verify'] as const) {
    yield {
      what: `peak memory to ${side} a record with 1 GiB`,
      beside: '100 MiB',
      unit: 'MiB',
      rounds: rounds.map(([large, small]) => [large[side], small[side]]),
      reach: { aboveAtMost: 64 },
    };
  }
}

async function peaksFor(mib: number): Promise<{ download: number; verify: number }> {
  await using server = await ServerProcess.start({ environment: reportsPeakMemory });

  const requester = await server.signIn('requester');
  const { path, remove } = await temporaryFolder();
  const file = join(path, 'record.zip');

  try {
    await sendTus(server.url, mib, requester.cookieHeader);

    const { items } = (await requester.get<Page<StoredFile>>('/api/files')).body;
    const { id } = (await requester.fileRequest({ fileIds: items.map((each) => each.id) })).body;
    const headers = { cookie: requester.cookieHeader };

    await new Promise((resolve, reject) =>
      get(`${server.url}/api/requests/${id}/record.zip`, { headers }, (response) =>
        resolve(pipeline(response, createWriteStream(file))),
      ).on('error', reject),
    );

    const { stdout } = await promisify(execFile)(process.execPath, [
      `--import=data:text/javascript,${PRINT_PEAK}`,
      'dist/server/countersign.mjs',
      'verify',
      file,
    ]);

    if (!stdout.includes('1 attachment')) {
      throw new Error(`The record has no attachment: ${stdout}`);
    }

    return {
      download: await peakMib(server),
      verify: Number(stdout.trim().split('\n').at(-1)) / 1024,
    };
  } finally {
    await remove();
  }
}
