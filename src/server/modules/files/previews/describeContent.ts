import { buffer } from 'node:stream/consumers';

import { errorCodeOf } from '@server/platform/errors/errorCode';
import type { Job } from '@server/platform/jobs/Job';
import { enqueue } from '@server/platform/jobs/queue';
import type { Checksum } from '@server/platform/storage/Checksum';
import type { FileStorage } from '@server/platform/storage/FileStorage';
import { withTransaction } from '@server/platform/transaction';

import type { FileRow } from '../tables';
import { countPixels } from './images';
import { detectMediaType, SAMPLE_BYTES } from './mediaType';

export type Content = Pick<FileRow, 'size' | 'type' | 'sha256' | 'pixels'>;

const FILES_PER_JOB = 500;

/** The types that an earlier release gave to files which it did not recognise. */
const VAGUE_TYPES = [
  'application/octet-stream',
  'application/x-cfb',
  'application/zip',
  'audio/mpeg',
  'text/plain',
];

export async function describeContent(
  storage: FileStorage,
  id: string,
  checksum: Checksum,
  name: string,
): Promise<Content> {
  const { size } = checksum;

  return { size, sha256: checksum.toHex(), ...(await detect(storage, { id, name, size })) };
}

/** Detects a blob's media type and pixel count from its first and last bytes. */
async function detect(
  storage: FileStorage,
  { id, name, size }: Pick<FileRow, 'id' | 'name' | 'size'>,
): Promise<Pick<FileRow, 'type' | 'pixels'>> {
  const readFrom = async (start: number): Promise<Buffer> =>
    size === 0
      ? Buffer.alloc(0)
      : buffer(await storage.read(id, { start, end: Math.min(size, start + SAMPLE_BYTES) - 1 }));
  const sample = await readFrom(0);
  const type = await detectMediaType(sample, name, () =>
    readFrom(Math.max(0, size - SAMPLE_BYTES)),
  );

  return { type, pixels: await countPixels(type, sample) };
}

/** Gives the files that were stored before a type was recognised that type, and so their previews. */
export const detectTypesJob: Job = {
  name: 'files.detectTypes',
  async run(context, { payload }, signal) {
    const { db, storage } = context;
    const after = (JSON.parse(payload) as string | null) ?? '';
    const files = await db
      .selectFrom('files')
      .select(['id', 'name', 'size', 'type'])
      .where('id', '>', after)
      .where('type', 'in', VAGUE_TYPES)
      .orderBy('id')
      .limit(FILES_PER_JOB)
      .execute();

    for (const file of files) {
      signal.throwIfAborted();

      const detected = await detect(storage, file).catch(ignoreMissing);

      if (detected && detected.type !== file.type) {
        await db.updateTable('files').set(detected).where('id', '=', file.id).execute();
      }
    }

    if (files.length === FILES_PER_JOB) {
      await withTransaction(context, (tx) =>
        enqueue(tx, detectTypesJob, [{ payload: files.at(-1)?.id }]),
      );
    }
  },
};

/** The file may have been deleted meanwhile. */
function ignoreMissing(error: unknown): undefined {
  if (errorCodeOf(error) !== 'ENOENT') {
    throw error;
  }
}
