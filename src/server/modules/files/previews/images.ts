import type sharp from 'sharp';

import { pagedTypes } from '@contract/files/previews';
import { limits } from '@contract/limits';

import type { FileRow } from '../tables';
import { renderInProcess } from './renderInProcess';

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

type Described = Pick<FileRow, 'type' | 'pixels' | 'size'>;

export function mayHaveThumbnail(file: Described): boolean {
  return hasPages(file) || (decodableTypes.includes(file.type) && hasFewPixels(file));
}

/** Whether the server can show it page by page. A TIFF file is read a page at a time. */
export function hasPages(file: Described): boolean {
  return (
    pagedTypes.includes(file.type) &&
    hasFewPixels(file) &&
    (file.type === 'image/tiff' || file.size <= limits.previewSourceBytes)
  );
}

function hasFewPixels({ pixels }: Described): boolean {
  return (pixels ?? 0) <= limits.thumbnailSourcePixels;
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
export async function renderThumbnail(path: string, type: string): Promise<Buffer | null> {
  if (pagedTypes.includes(type)) {
    return (await renderInProcess({ path, type, page: 1, edge: THUMBNAIL_EDGE }))?.image ?? null;
  }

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
