import { readAccount, toUser } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { HttpError } from '@server/platform/errors/HttpError';
import { Checksum } from '@server/platform/storage/Checksum';
import type { FileStorage } from '@server/platform/storage/FileStorage';
import { withTransaction } from '@server/platform/transaction';

import { addFile } from '../files';
import { describeContent } from '../previews/describeContent';
import type { UploadRow } from '../tables';
import { removeUpload } from './uploads';

/**
 * Turns a complete upload into a file with the same id. The caller must hold its lock. If `running`
 * does not cover every byte, as after a restart, the checksum is recomputed from storage.
 */
export async function finishUpload(
  context: Context,
  { id, name, size, ownerId, crc32 }: UploadRow,
  running?: Checksum,
): Promise<void> {
  const { storage } = context;

  await storage.complete(id);

  const checksum = running?.size === size ? running : await readChecksum(storage, id);

  if (crc32 !== null && crc32 !== checksum.toCrc32()) {
    await removeUpload(context, id);

    throw new HttpError('checksum_mismatch', 'The file changed while it was sent. Send it again.');
  }

  const content = await describeContent(storage, id, checksum, name);

  await withTransaction(
    context,
    async (tx) => {
      const { db } = tx;
      const owner = await readAccount(db, ownerId);

      await db.updateTable('uploads').set({ expiresAt: null }).where('id', '=', id).execute();
      await addFile({ ...tx, actor: toUser(owner) }, { id, name, ...content });
    },
    { lock: 'shared' },
  );
}

async function readChecksum(storage: FileStorage, id: string): Promise<Checksum> {
  const checksum = new Checksum();
  const bytes: AsyncIterable<Buffer> = await storage.read(id);

  for await (const chunk of bytes) {
    checksum.add(chunk);
  }

  return checksum;
}
