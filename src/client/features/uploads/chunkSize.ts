const KIB = 1024;
const MIB = 1024 * KIB;

const SMALLEST = 32 * KIB;

/** The target duration of a chunk, since an error can lose a whole chunk. */
const TARGET_MS = 2000;

/** Adapts to the connection and to any proxy on it. All uploads share one chunk size. */
export interface ChunkSize {
  bytes: number;
  /** Lowered when a proxy rejects a chunk as too large. */
  maxBytes: number;
}

export const INITIAL_CHUNK_SIZE: ChunkSize = { bytes: 4 * MIB, maxBytes: 32 * MIB };

/** The first chunk is small, since there is no URL to resume or cancel with until its response. */
export function firstChunkBytes({ bytes }: ChunkSize): number {
  return Math.min(bytes, INITIAL_CHUNK_SIZE.bytes);
}

export function afterSuccess(size: ChunkSize, sentBytes: number, milliseconds: number): ChunkSize {
  if (sentBytes >= size.bytes && milliseconds < TARGET_MS) {
    return { ...size, bytes: Math.min(size.bytes * 2, size.maxBytes) };
  }

  return sentBytes > SMALLEST && milliseconds > 4 * TARGET_MS ? halve(size) : size;
}

export function halve(size: ChunkSize): ChunkSize {
  return { ...size, bytes: half(size.bytes) };
}

export function canShrink(sentBytes: number): boolean {
  return sentBytes > SMALLEST;
}

export function afterTooLarge(size: ChunkSize, sentBytes: number): ChunkSize {
  const maxBytes = Math.min(size.maxBytes, half(sentBytes));

  return { bytes: Math.min(size.bytes, maxBytes), maxBytes };
}

function half(bytes: number): number {
  return Math.max(Math.floor(bytes / 2), SMALLEST);
}
