import type { Context } from '../context';
import { newId } from '../db/ids';
import type { Database } from '../db/tables';

/*
 * Bytes reach storage before their file's row commits. Each upload is noted here first, so that
 * whatever a crash leaves between the two can be found and removed at the next start.
 */

export async function beginFile({ db, now }: Context): Promise<string> {
  const id = newId();

  await db.insertInto('unfinishedFiles').values({ id, createdAt: now() }).execute();

  return id;
}

/** Call it in the transaction that adds the file. It fails if the bytes have been discarded. */
export async function finishFile(db: Database, id: string): Promise<void> {
  await db
    .deleteFrom('unfinishedFiles')
    .where('id', '=', id)
    .returning('id')
    .executeTakeFirstOrThrow();
}

/** Does nothing to a file that was finished. */
export async function discardUnfinishedFile(context: Context, id: string): Promise<void> {
  await context.db.transaction().execute(async (db) => {
    const unfinished = await db
      .deleteFrom('unfinishedFiles')
      .where('id', '=', id)
      .returning('id')
      .executeTakeFirst();

    if (unfinished) {
      await context.storage.remove(id);
    }
  });
}

export async function listUnfinishedFiles(db: Database): Promise<string[]> {
  const rows = await db.selectFrom('unfinishedFiles').select('id').execute();

  return rows.map(({ id }) => id);
}
