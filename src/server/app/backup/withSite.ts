import { existsSync } from 'node:fs';

import type { Settings } from '@server/platform/config/settings';
import { connectDatabase, databaseFileIn } from '@server/platform/db/database';
import { listApplied } from '@server/platform/db/migrate';
import { checkPostgres } from '@server/platform/db/postgres/checkPostgres';
import { StartupError } from '@server/platform/errors/StartupError';
import { openStorage } from '@server/platform/storage/openStorage';
import type { Stores } from '@server/platform/storage/orphanedBlobs';

import { migrations } from '../database/database';

export const currentSchema = Object.keys(migrations).at(-1) ?? '';

export interface Site extends Stores {
  /** The last migration applied to it. */
  schema: string;
}

/** Opens an existing site. It is not migrated, since a server may be running on it. */
export async function withSite<Result>(
  settings: Settings,
  use: (site: Site) => Promise<Result>,
): Promise<Result> {
  const { dataDir, databaseUrl } = settings;
  const nothingThere = new StartupError(
    databaseUrl
      ? 'There is no Countersign data in DATABASE_URL; set it as the server has it.'
      : `There is no Countersign database in ${dataDir}; set DATA_DIR as the server has it.`,
  );

  if (!databaseUrl && !existsSync(databaseFileIn(dataDir))) {
    throw nothingThere;
  }

  const db = connectDatabase(settings);

  try {
    if (databaseUrl) {
      await checkPostgres(db, databaseUrl);
    }

    const schema = (await listApplied(db)).at(-1);

    if (schema === undefined) {
      throw nothingThere;
    }

    if (!(schema in migrations)) {
      throw new StartupError(
        `The database is from a newer release of Countersign (format ${schema}); use the release that serves it.`,
      );
    }

    return await use({ db, schema, storage: await openStorage(settings), now: Date.now });
  } finally {
    await db.destroy();
  }
}
