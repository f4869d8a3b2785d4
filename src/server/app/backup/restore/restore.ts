import { mkdir, mkdtemp, readdir, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';

import type { Settings } from '@server/platform/config/settings';
import { migrateWithin, type Migrations } from '@server/platform/db/migrate';
import type { Database } from '@server/platform/db/tables';
import { StartupError } from '@server/platform/errors/StartupError';
import { syncFolder } from '@server/platform/storage/diskStorage';
import { openStorage } from '@server/platform/storage/openStorage';

import { migrations } from '../../database/database';
import { Backup } from '../Backup';
import { parkExtensionTables } from '../extensionTables';
import { forEachConcurrently } from '../forEachConcurrently';
import { stageKey } from '../keys';
import type { Report } from '../Report';
import { loadTable } from '../tableFiles';
import { openPostgresTarget } from './postgresTarget';
import { hasOtherFiles, listObsoleteKeys, withFilesAdded } from './restoreFiles';
import type { RestoreTarget } from './RestoreTarget';
import { openSqliteTarget } from './sqliteTarget';

export interface RestoreOptions {
  isForced: boolean;
  known?: Migrations;
}

interface Job extends Required<RestoreOptions> {
  settings: Settings;
  backup: Backup;
  /** A temporary folder on the same disk as `dataDir`. */
  staging: string;
}

/**
 * Restores a backup to the configured location. Nothing is deleted until the database is replaced.
 */
export async function restore(
  settings: Settings,
  folder: string,
  { isForced, known = migrations }: RestoreOptions,
): Promise<Report> {
  const { dataDir, databaseUrl } = settings;
  const backup = await Backup.open(folder, settings.secretKey, known);
  const isNewFolder = (await mkdir(dataDir, { recursive: true, mode: 0o700 })) !== undefined;
  const staging = await mkdtemp(join(dataDir, 'restoring-'));

  try {
    const target = await (databaseUrl
      ? openPostgresTarget(databaseUrl, known)
      : openSqliteTarget(dataDir, staging));

    await replace(target, { settings, backup, staging, isForced, known }).finally(target.close);
  } finally {
    await rm(staging, { recursive: true });

    if (isNewFolder && (await readdir(dataDir)).length === 0) {
      await rmdir(dataDir);
    }
  }

  return backup.report((contents) => `Restored ${contents}.`);
}

async function replace(target: RestoreTarget, job: Job): Promise<void> {
  const { settings, backup, staging, isForced } = job;

  if (target.hasData && !isForced) {
    throw new StartupError(`${target.name} already holds data; add --force to replace it.`);
  }

  await backup.verify();

  const storage = await openStorage(settings);

  if (!isForced && (await hasOtherFiles(storage, backup))) {
    throw new StartupError(
      'The file storage holds files that are not in the backup; use an empty one, or add --force.',
    );
  }

  const obsolete = await listObsoleteKeys(target.former, backup, staging);
  const installKey = await stageKey(backup.key, staging, settings.dataDir);

  await withFilesAdded({ storage, backup, staging }, () =>
    target.replace((blank) => loadTables(blank, job)),
  );

  // With SECRET_KEY set, the key must not be written to disk.
  if (settings.secretKey === undefined) {
    await installKey();
    await syncFolder(settings.dataDir);
  }

  await forEachConcurrently(obsolete.read(), (key) => storage.remove(key)).catch(() => {
    throw new StartupError(
      'The backup is restored, but some files of the replaced data could not be removed.',
    );
  });
}

/** Loads the rows into the backup's own schema version, then runs the later migrations. */
async function loadTables(db: Database, { backup, known }: Job): Promise<void> {
  const { schema, tables } = backup.manifest;
  const steps = Object.entries(known);
  const stepsThen = steps.findIndex(([name]) => name === schema) + 1;

  await migrateWithin(db, steps.slice(0, stepsThen));

  for (const { name } of tables.filter(({ extension }) => extension === undefined)) {
    await loadTable(db, backup.folder, name);
  }

  await migrateWithin(db, steps.slice(stepsThen));
  await parkExtensionTables(db, backup.folder);
}
