import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { setTimeout } from 'node:timers/promises';

import { ServerProcess } from '@tests/support/server/ServerProcess';

import { type Comparison, interleave } from './Comparison';
import { peakMib, reportsPeakMemory } from './peakMemory';
import { openSeededSite } from './seed/seededSite';
import { millisecondsFor, percentile } from './statistics';

const ROUNDS = 3;
const PAUSE_MS = 50;

interface Outcome {
  peakMib: number;
  otherCallsMs: number;
}

export async function* measureExport(): AsyncGenerator<Comparison> {
  const rounds = await interleave(
    ROUNDS,
    () => exportAll(1_000_000),
    () => exportAll(100_000),
  );

  yield {
    what: 'peak memory in an export of 1,000,000 rows',
    beside: '100,000 rows',
    unit: 'MiB',
    rounds: rounds.map(([large, small]) => [large.peakMib, small.peakMib]),
    reach: { aboveAtMost: 64 },
  };

  yield {
    what: 'p95 of list calls meanwhile',
    beside: '100,000 rows',
    unit: 'ms',
    rounds: rounds.map(([large, small]) => [large.otherCallsMs, small.otherCallsMs]),
  };
}

async function exportAll(rowCount: number): Promise<Outcome> {
  await using site = await openSeededSite('sqlite', rowCount);
  await using server = await ServerProcess.start({
    environment: { ...site.environment, ...reportsPeakMemory },
    accounts: false,
  });

  const admin = await server.signIn('admin-0');
  const other = await server.signIn('requester-0');
  const times: number[] = [];

  const lines = countLines(`${server.url}/api/requests/export.csv?view=all`, admin.cookieHeader);

  while ((await Promise.race([lines, setTimeout(PAUSE_MS)])) === undefined) {
    times.push(await millisecondsFor(() => other.get('/api/requests')));
  }

  if ((await lines) !== rowCount + 1) {
    throw new Error(`The export of ${rowCount} rows has ${await lines} lines.`);
  }

  return { peakMib: await peakMib(server), otherCallsMs: percentile(times, 0.95) };
}

async function countLines(url: string, cookie: string): Promise<number> {
  const [response] = (await once(get(url, { headers: { cookie } }), 'response')) as [
    IncomingMessage,
  ];
  let count = 0;

  for await (const chunk of response as AsyncIterable<Buffer>) {
    count += chunk.toString('latin1').split('\n').length - 1;
  }

  return count;
}
