import type { Context } from '../context';
import { newId } from '../db/ids';
import { LEASE_MS, whileRenewing } from '../db/lease';
import type { Database } from '../db/tables';
import { HOUR_MS } from '../durations';
import type { Job } from '../jobs/Job';
import { StorageUnavailableError } from './StorageUnavailableError';

/*
 * Storage and the database cannot commit together. A blob with no row, because its file is not
 * added yet or is already deleted, is tracked here so that any server can clean up after a crash. A
 * blob that is still being written holds a lease, which distinguishes it from a dead server's.
 */

export type Stores = Pick<Context, 'db' | 'storage' | 'now'>;

/** The lease value of a blob that can no longer be claimed. */
const MARKED_FOR_DELETION = 0;

class LeaseLostError extends Error {}

/** Passes `use` a new key to write to. The blob is removed unless `use` claims it. */
export async function withNewBlob<Result>(
  stores: Stores,
  use: (key: string) => Promise<Result>,
): Promise<Result> {
  const { db, now } = stores;
  const id = newId();
  const lease = db
    .updateTable('strayBytes')
    .where('id', '=', id)
    .where('heldUntil', '>', MARKED_FOR_DELETION);

  await db
    .insertInto('strayBytes')
    .values({ id, heldUntil: now() + LEASE_MS })
    .execute();

  try {
    return await whileRenewing(
      () => lease.set({ heldUntil: now() + LEASE_MS }).execute(),
      () => use(id),
    );
  } catch (error) {
    // The sweep may have run before the last bytes were written, so remove the blob again.
    if (error instanceof LeaseLostError) {
      await stores.storage.remove(id);
    }

    throw error;
  } finally {
    const unclaimed = await lease
      .set({ heldUntil: MARKED_FOR_DELETION })
      .returning('id')
      .executeTakeFirst();

    if (unclaimed) {
      await removeBlobs(stores, [id]);
    }
  }
}

/** Call it in the transaction that adds the blob's row. It throws if the lease has expired. */
export async function claimBlob(db: Database, id: string): Promise<void> {
  await db
    .deleteFrom('strayBytes')
    .where('id', '=', id)
    .where('heldUntil', '>', MARKED_FOR_DELETION)
    .returning('id')
    .executeTakeFirstOrThrow(() => new LeaseLostError(`The lease on ${id} has run out.`));
}

/** Call it in the transaction that deletes the blob's row, and `removeBlobs` after the commit. */
export async function markBlobForDeletion(db: Database, id: string): Promise<void> {
  await db.insertInto('strayBytes').values({ id, heldUntil: MARKED_FOR_DELETION }).execute();
}

export const sweepBlobsJob: Job = {
  name: 'blobs.sweep',
  everyMs: HOUR_MS,
  run: sweepOrphanedBlobs,
};

export async function sweepOrphanedBlobs(stores: Stores): Promise<void> {
  const marked = await stores.db
    .updateTable('strayBytes')
    .set({ heldUntil: MARKED_FOR_DELETION })
    .where('heldUntil', '<=', stores.now())
    .returning('id')
    .execute();

  await removeBlobs(
    stores,
    marked.map(({ id }) => id),
  );
}

/**
 * While a backup is running or the storage is unavailable, the blobs are left for the next sweep.
 */
export async function removeBlobs(stores: Stores, ids: string[]): Promise<void> {
  if (await isBackupRunning(stores)) {
    return;
  }

  try {
    for (const id of ids) {
      await stores.storage.remove(id);
      await stores.db.deleteFrom('strayBytes').where('id', '=', id).execute();
    }
  } catch (error) {
    if (!(error instanceof StorageUnavailableError)) {
      throw error;
    }
  }
}

async function isBackupRunning({ db, now }: Stores): Promise<boolean> {
  const backups = db.selectFrom('runningBackups').select('id').where('heldUntil', '>', now());

  return (await backups.executeTakeFirst()) !== undefined;
}
