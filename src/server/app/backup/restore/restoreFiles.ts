import { join } from 'node:path';

import { validate as isId } from 'uuid';

import { inSnapshot } from '@server/platform/db/database';
import type { Database } from '@server/platform/db/tables';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import type { FileStorage } from '@server/platform/storage/FileStorage';

import type { Backup } from '../Backup';
import { forEachConcurrently } from '../forEachConcurrently';
import { copyFile, inspectFile } from '../inspect';
import { streamTable } from '../tableFiles';
import { KeyList } from './KeyList';

/** Ignores files that are also in the backup, so that a killed restore can be run again. */
export async function hasOtherFiles(storage: FileStorage, backup: Backup): Promise<boolean> {
  for await (const key of storage.listKeys()) {
    if (isId(key) && !backup.hasFile(key)) {
      return true;
    }
  }

  return false;
}

/** Adds the backup's files to the storage, and removes them again if `commit` fails. */
export async function withFilesAdded(
  { storage, backup, staging }: { storage: FileStorage; backup: Backup; staging: string },
  commit: () => Promise<void>,
): Promise<void> {
  const added = new KeyList(join(staging, 'added'));

  try {
    await backup.forEachFile(async (file) => {
      const damage = await inspectFile(storage, file);

      if (!damage) {
        return undefined;
      }

      if (damage === 'is missing') {
        added.add(file.id);
      }

      await storage.remove(file.id);

      return copyFile(backup.storage, storage, file);
    });

    await commit();
  } catch (error) {
    // If the storage failed, this clean-up fails too. The original error is the one to report.
    await forEachConcurrently(added.read(), (key) => storage.remove(key)).catch(() => undefined);

    throw error;
  }
}

/**
 * Lists the blobs that the old database references and the backup does not. Listing the storage
 * itself would be unsafe: it may be shared by mistake with a site that is still running.
 */
export async function listObsoleteKeys(
  former: Database | undefined,
  backup: Backup,
  staging: string,
): Promise<KeyList> {
  const obsolete = new KeyList(join(staging, 'surplus'));

  function note(key: string | null): void {
    if (key !== null && !backup.hasFile(key)) {
      obsolete.add(key);
    }
  }

  async function noteAll(db: Database): Promise<void> {
    for (const table of ['files', 'uploads', 'strayBytes', 'thumbnails'] as const) {
      for await (const row of streamTable(db, table)) {
        note('id' in row ? row.id : row.storageKey);
      }
    }
  }

  try {
    await (former && inSnapshot(former, noteAll));
  } catch (error) {
    // A corrupt database is a common reason to restore, so SQLite errors are ignored.
    if (!errorCodeOf(error)?.startsWith('SQLITE_')) {
      throw error;
    }
  }

  return obsolete;
}
