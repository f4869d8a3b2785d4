import { join } from 'node:path';

import { validate as isId } from 'uuid';

import { inSnapshot } from '@server/platform/db/database';
import type { Database } from '@server/platform/db/tables';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import type { FileStorage } from '@server/platform/storage/FileStorage';

import type { Backup } from './Backup';
import { forEachConcurrently } from './forEachConcurrently';
import { copyFile, inspectFile } from './inspect';
import { KeyList } from './KeyList';
import { streamTable } from './tableFiles';

/** Files that the backup has too do not count, so a restore that was killed can be run again. */
export async function hasOtherFiles(storage: FileStorage, backup: Backup): Promise<boolean> {
  for await (const key of storage.listKeys()) {
    if (isId(key) && !backup.hasFile(key)) {
      return true;
    }
  }

  return false;
}

/** Adds the backup's files beside those that are there, and takes them out again if `commit` fails. */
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
    // If the storage is what failed, so does this, and the first failure is the one to report.
    await forEachConcurrently(added.read(), (key) => storage.remove(key)).catch(() => undefined);

    throw error;
  }
}

/**
 * Lists what the database that is being replaced has in storage and the backup has not. The
 * storage's own list would not do: it may be shared, by mistake, with a site that is still running.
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
    // A damaged database is the very reason for many a restore.
    if (!errorCodeOf(error)?.startsWith('SQLITE_')) {
      throw error;
    }
  }

  return obsolete;
}
