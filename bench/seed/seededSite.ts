import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import type { Engine } from '@server/platform/db/engine';
import { Postgres } from '@tests/support/services/Postgres';

import { seedCompany } from './seedCompany';

/** Seeding a million requests takes minutes, so the result is cached for the next run. */
const CACHE_DIR = join(tmpdir(), 'countersign-bench');

/** Debian's default of 128 MB is unrealistically small for a million requests. */
const POSTGRES_SETTINGS = ['shared_buffers=2GB', 'max_wal_size=8GB', 'random_page_cost=1.1'];

export interface SeededSite extends AsyncDisposable {
  environment: NodeJS.ProcessEnv;
}

export async function openSeededSite(
  engine: Engine,
  requestCount: number,
  isOrganised = false,
): Promise<SeededSite> {
  const folder = join(CACHE_DIR, `${engine}-${requestCount}${isOrganised ? '-organised' : ''}`);
  const dataDir = join(folder, 'data');
  const mark = join(folder, 'seeded');
  const isSeeded = existsSync(mark);

  if (!isSeeded) {
    await rm(folder, { recursive: true, force: true });
    await mkdir(dataDir, { recursive: true });
  }

  const postgres =
    engine === 'postgres'
      ? await Postgres.startIn(join(folder, 'postgres'), ...POSTGRES_SETTINGS)
      : undefined;
  const close = async (): Promise<void> => postgres?.shutDown();

  if (!isSeeded) {
    console.log(`Making ${requestCount.toLocaleString('en')} sample requests in ${folder}…`);

    try {
      await seedCompany({ dataDir, databaseUrl: postgres?.url }, requestCount, isOrganised);
      await writeFile(mark, '');
    } catch (error) {
      await close();

      throw error;
    }
  }

  return {
    environment: { DATA_DIR: dataDir, DATABASE_URL: postgres?.url, RATE_LIMIT_PER_MINUTE: '0' },
    [Symbol.asyncDispose]: close,
  };
}
