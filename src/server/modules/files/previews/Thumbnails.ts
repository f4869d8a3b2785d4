import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

import pLimit from 'p-limit';

import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import { claimBlob, withNewBlob } from '@server/platform/storage/orphanedBlobs';

import { renderThumbnail } from './images';

/** Each takes one of Node's four worker threads, which disk access and passwords need too. */
const CONCURRENCY = 2;

/** Generates each thumbnail on first request and stores it. A failed decode is recorded too. */
export class Thumbnails {
  private readonly limit = pLimit(CONCURRENCY);
  private readonly underway = new Map<string, Promise<Buffer | null>>();

  constructor(private readonly context: Context) {}

  get(fileId: string): Promise<Buffer | null> {
    const thumbnail =
      this.underway.get(fileId) ??
      this.findOrMake(fileId).finally(() => this.underway.delete(fileId));

    this.underway.set(fileId, thumbnail);

    return thumbnail;
  }

  private async findOrMake(fileId: string): Promise<Buffer | null> {
    const { db, storage } = this.context;

    const kept = await db
      .selectFrom('thumbnails')
      .select('storageKey')
      .where('fileId', '=', fileId)
      .executeTakeFirst();

    if (!kept) {
      return this.make(fileId);
    }

    try {
      return kept.storageKey === null ? null : await buffer(await storage.read(kept.storageKey));
    } catch (error) {
      if (errorCodeOf(error) !== 'ENOENT') {
        throw error;
      }

      await db
        .deleteFrom('thumbnails')
        .where('fileId', '=', fileId)
        .where('storageKey', '=', kept.storageKey)
        .execute();

      return this.make(fileId);
    }
  }

  private async make(fileId: string): Promise<Buffer | null> {
    const { db, storage } = this.context;
    const file = await db
      .selectFrom('files')
      .select('type')
      .where('id', '=', fileId)
      .executeTakeFirst();
    const bytes =
      file &&
      (await this.limit(() =>
        storage.withLocalFile(fileId, (path) => renderThumbnail(path, file.type)),
      ));

    if (!bytes) {
      await saveThumbnail(db, fileId, null);

      return null;
    }

    await withNewBlob(this.context, async (key) => {
      await storage.write(key, Readable.from([bytes]));
      await saveThumbnail(db, fileId, key);
    });

    return bytes;
  }
}

/** Does nothing if the file has been deleted meanwhile, or another server was quicker. */
function saveThumbnail(db: Database, fileId: string, storageKey: string | null): Promise<void> {
  return db.transaction().execute(async (transaction) => {
    // This no-op update locks the row against a concurrent deletion.
    const file = await transaction
      .updateTable('files')
      .set((row) => ({ size: row.ref('size') }))
      .where('id', '=', fileId)
      .returning('id')
      .executeTakeFirst();

    if (!file) {
      return;
    }

    const noted = await transaction
      .insertInto('thumbnails')
      .values({ fileId, storageKey })
      .onConflict((conflict) => conflict.doNothing())
      .returning('storageKey')
      .executeTakeFirst();

    if (noted?.storageKey) {
      await claimBlob(transaction, noted.storageKey);
    }
  });
}
