import { Postgres } from '../services/Postgres';

export const shared = globalThis as { postgres?: Postgres };

export default async function startPostgres(): Promise<void> {
  // These tests never cut the power, and they create hundreds of databases.
  shared.postgres = await Postgres.start('fsync=off', 'full_page_writes=off');
  process.env.COUNTERSIGN_TEST_POSTGRES = shared.postgres.url;
}
