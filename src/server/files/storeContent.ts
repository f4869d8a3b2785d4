import { createHash } from 'node:crypto';

import type { FileRow } from '../db/tables';
import type { FileStorage } from '../storage/FileStorage';
import { detectMediaType, SAMPLE_BYTES } from './mediaType';

export type Content = Pick<FileRow, 'size' | 'type' | 'sha256'>;

/** Writes the bytes to storage, and learns all about them in the same pass. */
export async function storeContent(
  storage: FileStorage,
  id: string,
  bytes: AsyncIterable<Buffer>,
): Promise<Content> {
  const hash = createHash('sha256');
  const firstChunks: Buffer[] = [];
  let size = 0;

  async function* measured(): AsyncGenerator<Buffer> {
    for await (const chunk of bytes) {
      if (size < SAMPLE_BYTES) {
        firstChunks.push(chunk);
      }

      size += chunk.length;
      hash.update(chunk);

      yield chunk;
    }
  }

  await storage.write(id, measured());

  const sample = Buffer.concat(firstChunks).subarray(0, SAMPLE_BYTES);

  return { size, type: await detectMediaType(sample), sha256: hash.digest('hex') };
}
