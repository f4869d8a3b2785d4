import type { Readable } from 'node:stream';

/** Both ends are inclusive, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Where a chunk belongs in a file that will have `size` bytes. */
export interface Placement {
  offset: number;
  size: number;
}

/**
 * Stores the bytes of files. A key is a server-generated id, never a user's file name. Errors have
 * the code `ENOSPC` when it is full and `ENOENT` for a missing key. If it cannot be reached, it
 * throws a `StorageUnavailableError`.
 */
export interface FileStorage {
  /** Fails, within seconds, if the storage cannot be reached. It is cheap enough to poll. */
  check: () => Promise<void>;
  /** Throws if there is clearly no room for this many more bytes. */
  requireSpace: (byteCount: number) => Promise<void>;
  /** Resolves once the bytes would survive a power cut. After an error, call `remove`. */
  write: (key: string, bytes: AsyncIterable<Buffer>) => Promise<void>;

  /** Adds a chunk, as durably as `write`. After an error, part of it may have been kept. */
  append: (key: string, bytes: AsyncIterable<Buffer>, placement: Placement) => Promise<void>;
  /** How much has been appended: 0 if there is no such key. */
  countBytes: (key: string) => Promise<number>;
  /** Joins the chunks, if any, into one durable, readable file. It is idempotent. */
  complete: (key: string) => Promise<void>;

  read: (key: string, range?: ByteRange) => Promise<Readable>;
  /**
   * Provides the bytes as a local file, for decoders that would buffer a whole stream in memory.
   */
  withLocalFile: <Result>(key: string, use: (path: string) => Promise<Result>) => Promise<Result>;
  /** Removes a file or its chunks. Does nothing if there is no such key. */
  remove: (key: string) => Promise<void>;
  /** Every key that has a file or chunks, in no particular order. */
  listKeys: () => AsyncIterable<string>;
}
