import { existsSync } from 'node:fs';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import { SecretBox } from '@server/platform/crypto/SecretBox';
import { KEY_FILE } from '@server/platform/crypto/secretKey';
import { StartupError } from '@server/platform/errors/StartupError';

interface KeySource {
  /** `SECRET_KEY`, which takes precedence over the folder's key file. */
  secretKey: string | undefined;
  folder: string;
  /** What the key belongs to, for error messages, such as "the backup". */
  owner: string;
}

/** Never generates a key, unlike a server's first start: a new key could decrypt nothing. */
export async function readMatchingKey(
  { secretKey, folder, owner }: KeySource,
  fingerprint: string | undefined,
): Promise<string> {
  const path = join(folder, KEY_FILE);

  if (secretKey === undefined && !existsSync(path)) {
    throw new StartupError(`There is no ${path}; set SECRET_KEY to the key of ${owner}.`);
  }

  const key = secretKey ?? (await readFile(path, 'utf8')).trim();

  if (fingerprint !== undefined && new SecretBox(key).fingerprint !== fingerprint) {
    throw new StartupError(
      `${secretKey === undefined ? path : 'SECRET_KEY'} is not the key of ${owner}; set SECRET_KEY to the right one.`,
    );
  }

  return key;
}

/** Writes the key to a temporary file. Returns a function that moves it into place. */
export async function stageKey(
  key: string,
  stagingFolder: string,
  folder: string,
): Promise<() => Promise<void>> {
  const staged = join(stagingFolder, `${KEY_FILE}.unfinished`);

  await writeFile(staged, `${key}\n`, { mode: 0o600, flush: true });

  return () => rename(staged, join(folder, KEY_FILE));
}
