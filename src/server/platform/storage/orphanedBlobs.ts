import type { Context } from '../context';
import { newId } from '../db/ids';
import { LEASE_MS, whileRenewing } from '../db/lease';
import type { Database } from '../db/tables';
import { HOUR_MS, type Job } from '../jobs/Job';
import { StorageUnavailableError } from './StorageUnavailableError';

/*
 * Storage and the database cannot commit together. Bytes that no row owns, because their file is
 * not added yet or is already deleted, are noted here, so any server can remove what a crash left.
 * Those that are still arriving are on a lease, which tells them from a dead server's.
 */

export type Stores = Pick<Context, 'db' | 'storage' | 'now'>;

/** The lease of bytes that nothing can claim any more. */
const MARKED_FOR_DELETION = 0;

class LeaseLostError extends Error {}

/** Lends a new key to write to. Unless `use` claims it, what was written is removed again. */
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
    // A sweep may have come before the last bytes did.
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

/** Call it in the transaction that adds the bytes' row. It fails if their lease has run out. */
export async function claimBlob(db: Database, id: string): Promise<void> {
  await db
    .deleteFrom('strayBytes')
    .where('id', '=', id)
    .where('heldUntil', '>', MARKED_FOR_DELETION)
    .returning('id')
    .executeTakeFirstOrThrow(() => new LeaseLostError(`The lease on ${id} has run out.`));
}

/** Call it in the transaction that deletes the bytes' row, and `removeBlobs` after it. */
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

/** What a running backup may need, or the storage is not there to remove, waits for a sweep. */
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
