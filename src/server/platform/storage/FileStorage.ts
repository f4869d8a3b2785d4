import type { Readable } from 'node:stream';

/** Both ends count, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Where a piece belongs in a file that will have `size` bytes. */
export interface Placement {
  offset: number;
  size: number;
}

/**
 * Keeps the bytes of files. A key is an id that the server made, never a user's file name.
 * Running out of room is an error with the code `ENOSPC`, and reading a key that is not there one
 * with `ENOENT`. A storage that cannot be asked throws a `StorageUnavailableError`.
 */
export interface FileStorage {
  /** Fails, within seconds, if the storage cannot be reached. It is cheap enough to poll. */
  check: () => Promise<void>;
  /** Fails if so many more bytes plainly cannot fit. */
  requireSpace: (byteCount: number) => Promise<void>;
  /** Resolves once the bytes would survive a power cut. After a failure, call `remove`. */
  write: (key: string, bytes: AsyncIterable<Buffer>) => Promise<void>;

  /** Adds a piece, as durably as `write`. After a failure, part of it may have been kept. */
  append: (key: string, bytes: AsyncIterable<Buffer>, placement: Placement) => Promise<void>;
  /** How much has been appended: 0 if there is no such key. */
  countBytes: (key: string) => Promise<number>;
  /** Makes the pieces, if any, one durable file that can be read. It may be repeated. */
  complete: (key: string) => Promise<void>;

  read: (key: string, range?: ByteRange) => Promise<Readable>;
  /** Lends the bytes as a local file, for decoders that would hold all of a stream in memory. */
  withLocalFile: <Result>(key: string, use: (path: string) => Promise<Result>) => Promise<Result>;
  /** Removes a file or its pieces. Does nothing if there is no such key. */
  remove: (key: string) => Promise<void>;
  /** Every key that has a file or pieces, in no particular order. */
  listKeys: () => AsyncIterable<string>;
}
