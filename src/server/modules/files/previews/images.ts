import type sharp from 'sharp';

import { limits } from '@contract/limits';

import type { FileRow } from '../tables';

export const THUMBNAIL_TYPE = 'image/webp';

const THUMBNAIL_EDGE = 480;
const DECODE_SECONDS = 60;

const decodableTypes = [
  'image/apng',
  'image/avif',
  'image/gif',
  'image/jpeg',
  'image/png',
  'image/tiff',
  'image/webp',
];

export function mayHaveThumbnail({ type, pixels }: Pick<FileRow, 'type' | 'pixels'>): boolean {
  return decodableTypes.includes(type) && (pixels ?? 0) <= limits.thumbnailSourcePixels;
}

/** Reads an image's size from its first bytes, decoding nothing. Null if they do not tell. */
export async function countPixels(type: string, sample: Buffer): Promise<number | null> {
  if (!decodableTypes.includes(type)) {
    return null;
  }

  const openImage = await loadSharp();

  return openImage(sample, { limitInputPixels: false, failOn: 'none' })
    .metadata()
    .then(
      ({ width, height }) => width * height,
      () => null,
    );
}

/** Applies the EXIF orientation and strips metadata. Null if the image is corrupt or too large. */
export async function renderThumbnail(path: string): Promise<Buffer | null> {
  const openImage = await loadSharp();

  return openImage(path, { limitInputPixels: limits.thumbnailSourcePixels, failOn: 'error' })
    .autoOrient()
    .resize(THUMBNAIL_EDGE, THUMBNAIL_EDGE, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .timeout({ seconds: DECODE_SECONDS })
    .toBuffer()
    .catch(() => null);
}

/** Loaded lazily, because it slows start-up and takes memory. */
async function loadSharp(): Promise<typeof sharp> {
  const { default: loaded } = await import('sharp');

  // Its cache would keep deleted files open, and its threads would take every core.
  loaded.cache(false);
  loaded.concurrency(1);
  loaded.block({ operation: ['VipsForeignLoadSvg'] });

  return loaded;
}
