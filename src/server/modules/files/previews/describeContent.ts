import { buffer } from 'node:stream/consumers';

import type { Checksum } from '@server/platform/storage/Checksum';
import type { FileStorage } from '@server/platform/storage/FileStorage';

import type { FileRow } from '../tables';
import { countPixels } from './images';
import { detectMediaType, SAMPLE_BYTES } from './mediaType';

export type Content = Pick<FileRow, 'size' | 'type' | 'sha256' | 'pixels'>;

/** Detects a blob's media type and pixel count from its first bytes. */
export async function describeContent(
  storage: FileStorage,
  id: string,
  checksum: Checksum,
): Promise<Content> {
  const { size } = checksum;
  const beginning = { start: 0, end: Math.min(size, SAMPLE_BYTES) - 1 };
  const sample = size === 0 ? Buffer.alloc(0) : await buffer(await storage.read(id, beginning));
  const type = await detectMediaType(sample);

  return { size, type, sha256: checksum.toHex(), pixels: await countPixels(type, sample) };
}
