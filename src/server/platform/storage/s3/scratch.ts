import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';

import { HOUR_MS } from '../../durations';
import { whileThereIsSpace } from '../diskSpace';

/** Another process may share the folder, and none keeps a file for this long. */
const ABANDONED_MS = HOUR_MS;

/** Creates the folder for temporary S3 files, and removes those that a crash left. */
export async function prepareScratch(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 });

  for (const name of await readdir(folder)) {
    const path = join(folder, name);
    const status = await stat(path).catch(() => undefined);

    if (status && status.mtimeMs < Date.now() - ABANDONED_MS) {
      await rm(path, { force: true });
    }
  }
}

export async function withScratchCopy<Result>(
  folder: string,
  bytes: Readable,
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  const path = join(folder, randomUUID());

  try {
    await writeFile(path, whileThereIsSpace(folder, bytes), { mode: 0o600 });

    return await use(path);
  } finally {
    bytes.destroy();
    await rm(path, { force: true });
  }
}
