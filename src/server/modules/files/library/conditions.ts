import type { FastifyRequest } from 'fastify';
import parseRange from 'range-parser';

import type { ByteRange } from '@server/platform/storage/FileStorage';

const UNSATISFIABLE = -1;

export function isNotModified({ headers }: FastifyRequest, etag: string): boolean {
  const cachedTags = headers['if-none-match']?.split(',') ?? [];

  return cachedTags.some((tag) => ['*', etag, `W/${etag}`].includes(tag.trim()));
}

/** Undefined means the whole file, which HTTP allows for malformed and for multiple ranges. */
export function requestedRange(
  { method, headers }: FastifyRequest,
  size: number,
  etag: string,
): ByteRange | 'unsatisfiable' | undefined {
  const { range, 'if-range': expectedTag = etag } = headers;

  if (method !== 'GET' || !range?.startsWith('bytes=') || expectedTag !== etag) {
    return undefined;
  }

  // The parser rejects a suffix range longer than the file, which in HTTP means the whole file.
  if (Number(/^bytes=-(\d+)$/.exec(range)?.[1]) > size) {
    return undefined;
  }

  const ranges = parseRange(size, range, { combine: true });

  if (ranges === UNSATISFIABLE) {
    return 'unsatisfiable';
  }

  return Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
}
