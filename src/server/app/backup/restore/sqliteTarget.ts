import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';

import BetterSqlite from 'better-sqlite3';
import { CamelCasePlugin, Kysely, SqliteDialect } from 'kysely';

import { hasUsers } from '@server/modules/users';
import { connectDatabase, databaseFileIn } from '@server/platform/db/database';
import { listApplied } from '@server/platform/db/migrate';
import type { Tables } from '@server/platform/db/tables';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import { StartupError } from '@server/platform/errors/StartupError';
import { syncFolder } from '@server/platform/storage/diskStorage';

import type { RestoreTarget } from './RestoreTarget';

/** Builds the new database in `staging`. A damaged one can be replaced too. */
export async function openSqliteTarget(dataDir: string, staging: string): Promise<RestoreTarget> {
  const path = databaseFileIn(dataDir);
  const name = `DATA_DIR ${dataDir}`;
  let isPlaceholder = !existsSync(path);

  const database = new BetterSqlite(path, { timeout: 0 });
  const db = new Kysely<Tables>({
    dialect: new SqliteDialect({ database }),
    plugins: [new CamelCasePlugin()],
  });

  async function inspect(): Promise<Pick<RestoreTarget, 'hasData' | 'former'>> {
    try {
      // This fails while a server has the file open, and then stops any server from opening it.
      database.exec('pragma locking_mode = exclusive; begin exclusive; commit');

      const hasTables = (await listApplied(db)).length > 0;

      return { hasData: hasTables && (await hasUsers(db)), former: hasTables ? db : undefined };
    } catch (error) {
      if (/^SQLITE_(CORRUPT|NOTADB)/.test(errorCodeOf(error) ?? '')) {
        return { hasData: true, former: undefined };
      }

      database.close();

      throw errorCodeOf(error) === 'SQLITE_BUSY'
        ? new StartupError(`${name} is in use; stop the server first.`)
        : error;
    }
  }

  return {
    name,
    ...(await inspect()),

    async replace(fill) {
      const blank = connectDatabase({ dataDir: staging });

      await blank
        .transaction()
        .execute(fill)
        .finally(() => blank.destroy());

      database.close();

      // A leftover WAL from a corrupt database would be replayed into the new one.
      await rm(`${path}-wal`, { force: true });
      await rm(`${path}-shm`, { force: true });
      await rename(databaseFileIn(staging), path);
      isPlaceholder = false;
      await syncFolder(dataDir);
    },

    async close() {
      database.close();

      if (isPlaceholder) {
        await rm(path);
      }
    },
  };
}
