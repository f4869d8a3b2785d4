import { mkdir, open, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import type { FileStorage } from './FileStorage';

export async function openDiskStorage(folder: string): Promise<FileStorage> {
  await mkdir(folder, { recursive: true });

  return {
    async write(key, bytes) {
      const file = await open(join(folder, key), 'wx', 0o600);

      try {
        await writeFile(file, bytes);
        await file.sync();
      } finally {
        await file.close();
      }

      await syncFolder(folder);
    },

    async read(key) {
      const file = await open(join(folder, key));

      return file.createReadStream();
    },

    async remove(key) {
      await rm(join(folder, key), { force: true });
    },
  };
}

/** A new file's name lives in its folder, which has to reach the disk too. */
async function syncFolder(folder: string): Promise<void> {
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
