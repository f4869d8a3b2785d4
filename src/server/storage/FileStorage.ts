import type { Readable } from 'node:stream';

/** Keeps the bytes of files. A key is an id that the server made, never a user's file name. */
export interface FileStorage {
  /** Resolves once the bytes would survive a power cut. After a failure, call `remove`. */
  write: (key: string, bytes: AsyncIterable<Buffer>) => Promise<void>;
  read: (key: string) => Promise<Readable>;
  /** Does nothing if there is no such key. */
  remove: (key: string) => Promise<void>;
}
