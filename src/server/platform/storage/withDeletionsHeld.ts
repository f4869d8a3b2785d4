import { newId } from '../db/ids';
import { LEASE_MS, whileRenewing } from '../db/lease';
import { type Stores, sweepOrphanedBlobs } from './orphanedBlobs';

/** A file that is deleted after the snapshot keeps its bytes until they have been copied. */
export async function withDeletionsHeld<Result>(
  site: Stores,
  task: () => Promise<Result>,
): Promise<Result> {
  const { db, now } = site;
  const id = newId();
  const lease = (): { heldUntil: number } => ({ heldUntil: now() + LEASE_MS });

  await db.deleteFrom('runningBackups').where('heldUntil', '<=', now()).execute();
  await db
    .insertInto('runningBackups')
    .values({ id, ...lease() })
    .execute();

  try {
    return await whileRenewing(
      () => db.updateTable('runningBackups').set(lease()).where('id', '=', id).execute(),
      task,
    );
  } finally {
    // Errors here must not fail a finished backup: the lease expires, and servers sweep every hour.
    await db
      .deleteFrom('runningBackups')
      .where('id', '=', id)
      .execute()
      .then(() => sweepOrphanedBlobs(site))
      .catch(() => undefined);
  }
}
