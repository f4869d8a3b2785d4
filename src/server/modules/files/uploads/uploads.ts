import type { User } from '@contract/auth/session';
import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';
import { DAY_MS, HOUR_MS } from '@server/platform/durations';
import { notFound } from '@server/platform/errors/HttpError';
import { markBlobForDeletion, removeBlobs } from '@server/platform/storage/orphanedBlobs';
import { type ActorTransaction, withTransaction } from '@server/platform/transaction';

import type { UploadRow } from '../tables';

/** An unfinished upload is kept for this long after its last chunk. */
const LIFETIME_MS = 7 * DAY_MS;

export type NewUpload = Pick<UploadRow, 'name' | 'size' | 'metadata'>;

export async function addUpload(
  { db, actor, at }: ActorTransaction,
  upload: NewUpload & Pick<UploadRow, 'id' | 'crc32'>,
): Promise<void> {
  await db
    .insertInto('uploads')
    .values({ ...upload, ownerId: actor.id, expiresAt: at + LIFETIME_MS })
    .execute();
}

export async function expectChecksum(db: Database, id: string, crc32: string): Promise<void> {
  await db.updateTable('uploads').set({ crc32 }).where('id', '=', id).execute();
}

export function findUpload(db: Database, id: string): Promise<UploadRow | undefined> {
  return db.selectFrom('uploads').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function findOwnUpload(context: Context, user: User, id: string): Promise<UploadRow> {
  const upload = await findUpload(context.db, id);

  if (upload?.ownerId !== user.id || isExpired(upload, context.now())) {
    throw notFound();
  }

  return upload;
}

export function isFinished({ expiresAt }: UploadRow): boolean {
  return expiresAt === null;
}

export function isExpired({ expiresAt }: UploadRow, now: number): boolean {
  return expiresAt !== null && expiresAt <= now;
}

/** At most once an hour, so that not every chunk costs a commit. */
export async function postponeExpiry({ db, now }: Context, id: string): Promise<void> {
  const expiresAt = now() + LIFETIME_MS;

  await db
    .updateTable('uploads')
    .set({ expiresAt })
    .where('id', '=', id)
    .where('expiresAt', '<', expiresAt - HOUR_MS)
    .execute();
}

/** The bytes of a finished upload are a file in the library, and stay. */
export async function removeUpload(context: Context, id: string): Promise<void> {
  const wasUnfinished = await withTransaction(
    context,
    async ({ db }) => {
      const upload = await db
        .deleteFrom('uploads')
        .where('id', '=', id)
        .returningAll()
        .executeTakeFirst();

      if (!upload || isFinished(upload)) {
        return false;
      }

      await markBlobForDeletion(db, id);

      return true;
    },
    { lock: 'shared' },
  );

  if (wasUnfinished) {
    await removeBlobs(context, [id]);
  }
}
