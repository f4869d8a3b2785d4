import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import type { Settings } from '../config/settings';
import { errorCodeOf } from '../errors/errorCode';
import { StartupError } from '../errors/StartupError';
import { newToken } from './tokens';

export const KEY_FILE = 'secret.key';

/**
 * Reads `SECRET_KEY`, or else the key file that the first start writes. Both have the same format.
 */
export async function readSecretKey(
  { secretKey, dataDir }: Settings,
  firstKey = newToken(),
): Promise<string> {
  if (secretKey !== undefined) {
    return secretKey;
  }

  const path = join(dataDir, KEY_FILE);

  try {
    await writeFile(path, `${firstKey}\n`, { flag: 'wx', mode: 0o600, flush: true });
  } catch (error) {
    if (errorCodeOf(error) !== 'EEXIST') {
      throw error;
    }
  }

  const key = (await readFile(path, 'utf8')).trim();

  if (key === '') {
    throw new StartupError(
      `${path} is empty. Restore it from a backup, or delete it for a new key.`,
    );
  }

  return key;
}
