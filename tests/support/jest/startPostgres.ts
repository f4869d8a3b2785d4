import { Postgres } from '../services/Postgres';

export const shared = globalThis as { postgres?: Postgres };

export default async function startPostgres(): Promise<void> {
  // These tests create hundreds of databases, and do not need to survive a power cut.
  shared.postgres = await Postgres.start('fsync=off', 'full_page_writes=off');
  process.env.COUNTERSIGN_TEST_POSTGRES = shared.postgres.url;
}
