import { transact } from '../changes/transact';
import type { Context } from '../context';
import type { UploadRow } from '../db/tables';
import { Checksum } from '../files/Checksum';
import { describeContent } from '../files/describeContent';
import { addFile } from '../files/files';
import type { FileStorage } from '../storage/FileStorage';
import { readAccount, toUser } from '../users/users';

/**
 * Turns an upload whose bytes have all arrived into a file with the same id. Hold its lock.
 * Unless `running` covers every byte, as it does not after a restart, they are read again.
 */
export async function finishUpload(
  context: Context,
  { id, name, size, ownerId }: UploadRow,
  running?: Checksum,
): Promise<void> {
  const { storage } = context;

  await storage.complete(id);

  const checksum = running?.size === size ? running : await readChecksum(storage, id);
  const content = await describeContent(storage, id, checksum);

  await transact(context, async (work) => {
    const { db } = work;
    const owner = await readAccount(db, ownerId);

    await db.updateTable('uploads').set({ expiresAt: null }).where('id', '=', id).execute();
    await addFile({ ...work, actor: toUser(owner) }, { id, name, ...content });
  });
}

async function readChecksum(storage: FileStorage, id: string): Promise<Checksum> {
  const checksum = new Checksum();
  const bytes: AsyncIterable<Buffer> = await storage.read(id);

  for await (const chunk of bytes) {
    checksum.add(chunk);
  }

  return checksum;
}
