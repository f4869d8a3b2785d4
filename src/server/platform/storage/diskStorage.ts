import { createWriteStream } from 'node:fs';
import { access, constants, mkdir, open, opendir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

import { errorCodeOf } from '../errors/errorCode';
import { requireSpace, whileThereIsSpace } from './diskSpace';
import type { FileStorage } from './FileStorage';

/** How much is buffered and hashed while a write is in progress, then written in one call. */
const WRITE_BEHIND_BYTES = 2 * 1024 * 1024;

export async function openDiskStorage(folder: string): Promise<FileStorage> {
  const storage = diskStorageIn(folder);

  await mkdir(folder, { recursive: true });
  await storage.check();

  return storage;
}

/** Each key is one file, which grows in place. Its length is all that a resume needs to know. */
export function diskStorageIn(folder: string): FileStorage {
  async function appendAndSync(key: string, bytes: AsyncIterable<Buffer> | []): Promise<void> {
    const file = createWriteStream(join(folder, key), {
      flags: 'a',
      mode: 0o600,
      flush: true,
      highWaterMark: WRITE_BEHIND_BYTES,
    });
    const closed = new Promise<void>((resolve) => file.once('close', resolve));

    try {
      await pipeline(bytes, file);
    } finally {
      // Wait even after an error: a late write would move the offset that a resume was given.
      await closed;
    }

    await syncFolder(folder);
  }

  return {
    check: () => access(folder, constants.R_OK | constants.W_OK),
    requireSpace: (byteCount) => requireSpace(folder, byteCount),
    write: (key, bytes) => appendAndSync(key, whileThereIsSpace(folder, bytes)),
    append: (key, bytes) => appendAndSync(key, whileThereIsSpace(folder, bytes)),
    countBytes: (key) => sizeOf(join(folder, key)),
    complete: (key) => appendAndSync(key, []),

    async read(key, range) {
      const file = await open(join(folder, key));

      return file.createReadStream(range);
    },

    async withLocalFile(key, use) {
      await access(join(folder, key));

      return use(join(folder, key));
    },

    remove: (key) => rm(join(folder, key), { force: true }),

    async *listKeys() {
      for await (const entry of await opendir(folder)) {
        if (entry.isFile()) {
          yield entry.name;
        }
      }
    },
  };
}

async function sizeOf(path: string): Promise<number> {
  try {
    return (await stat(path)).size;
  } catch (error) {
    if (errorCodeOf(error) === 'ENOENT') {
      return 0;
    }

    throw error;
  }
}

/** A new file's directory entry is only durable once its folder is synced. */
export async function syncFolder(folder: string): Promise<void> {
  // Windows cannot sync a folder.
  if (process.platform === 'win32') {
    return;
  }

  const handle = await open(folder);

  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
