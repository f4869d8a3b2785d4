import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';

import { ServerProcess } from '@tests/support/server/ServerProcess';
import { Postgres } from '@tests/support/services/Postgres';
import { TcpProxy } from '@tests/support/services/TcpProxy';

import { type Comparison, interleave, type Round } from './Comparison';
import { median, millisecondsFor } from './statistics';

const ROUNDS = 3;
const SECONDS = 4;
const WRITERS = 16;
const DISTANCE_MS = 2;
const READ_PAUSE_MS = 50;

interface Load {
  filingsPerSecond: number;
  readMs: number;
}

/** Filings and reads on a PostgreSQL that is 2 ms away. */
export async function* measureWriters(): AsyncGenerator<Comparison> {
  const postgres = await Postgres.start();

  try {
    await using proxy = await TcpProxy.start(await postgres.createDatabase());
    await using remote = await ServerProcess.start({
      environment: { DATABASE_URL: proxy.url, RATE_LIMIT_PER_MINUTE: '0' },
    });
    await using local = await ServerProcess.start({ environment: { RATE_LIMIT_PER_MINUTE: '0' } });

    proxy.delayMs = DISTANCE_MS;
    await Promise.all([load(remote, WRITERS), load(local, WRITERS)]);

    const besideOne = await interleave(
      ROUNDS,
      () => load(remote, WRITERS),
      () => load(remote, 1),
    );
    const besideSqlite = await interleave(
      ROUNDS,
      () => load(remote, WRITERS),
      () => load(local, WRITERS),
    );
    const pick = (rounds: Round<Load>[], figure: keyof Load): Round[] =>
      rounds.map(([ours, peer]) => [ours[figure], peer[figure]]);
    const what = `${WRITERS} people filing, with PostgreSQL ${DISTANCE_MS} ms away`;

    yield {
      what,
      beside: 'one person',
      unit: 'a second',
      rounds: pick(besideOne, 'filingsPerSecond'),
      reach: { ratioAtLeast: 4 },
    };
    yield {
      what,
      beside: 'the same on SQLite',
      unit: 'a second',
      rounds: pick(besideSqlite, 'filingsPerSecond'),
      reach: { ratioAtLeast: 0.4 },
    };
    yield {
      what: 'a list call meanwhile',
      beside: 'beside one person filing',
      unit: 'ms',
      rounds: pick(besideOne, 'readMs'),
      reach: { ratioAtMost: 5 },
    };
  } finally {
    await postgres.stop();
  }
}

async function load(server: ServerProcess, writers: number): Promise<Load> {
  const [requester, reader] = [await server.signIn('requester'), await server.signIn('approver')];
  const end = performance.now() + SECONDS * 1000;
  const readTimes: number[] = [];
  let filed = 0;

  async function write(): Promise<void> {
    while (performance.now() < end) {
      const { status } = await requester.fileRequest({}, { 'idempotency-key': randomUUID() });

      if (status !== 201) {
        throw new Error(`A filing failed with status ${status}.`);
      }

      filed += 1;
    }
  }

  async function read(): Promise<void> {
    while (performance.now() < end) {
      readTimes.push(await millisecondsFor(() => reader.get('/api/requests?view=pending')));
      await setTimeout(READ_PAUSE_MS);
    }
  }

  await Promise.all([read(), ...Array.from({ length: writers }, write)]);

  return { filingsPerSecond: filed / SECONDS, readMs: median(readTimes) };
}
