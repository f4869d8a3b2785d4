import type { Context } from '../context';
import type { Database } from '../db/tables';

/*
 * Storage and the database cannot commit together. Bytes that no row owns, because their file is
 * not added yet or is already deleted, are noted here, so the next start removes what a crash left.
 */

export async function noteStrayBytes(db: Database, id: string, at: number): Promise<void> {
  await db.insertInto('strayBytes').values({ id, createdAt: at }).execute();
}

/** Call it in the transaction that adds the file. It fails if the bytes have been discarded. */
export async function claimStrayBytes(db: Database, id: string): Promise<void> {
  await db.deleteFrom('strayBytes').where('id', '=', id).returning('id').executeTakeFirstOrThrow();
}

/** Does nothing to bytes that were claimed. */
export async function discardStrayBytes(context: Context, id: string): Promise<void> {
  await context.db.transaction().execute(async (db) => {
    const stray = await db
      .deleteFrom('strayBytes')
      .where('id', '=', id)
      .returning('id')
      .executeTakeFirst();

    if (stray) {
      await context.storage.remove(id);
    }
  });
}

/** For bytes that nothing can claim any more, so that a slow removal holds no transaction open. */
export async function removeDeletedBytes({ db, storage }: Context, id: string): Promise<void> {
  await storage.remove(id);
  await db.deleteFrom('strayBytes').where('id', '=', id).execute();
}

export async function listStrayBytes(db: Database): Promise<string[]> {
  const rows = await db.selectFrom('strayBytes').select('id').execute();

  return rows.map(({ id }) => id);
}
