import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

import type { Settings } from '../config/settings';
import type { Database } from '../db/tables';
import { errorCodeOf } from '../errors/errorCode';
import { StartupError } from '../errors/StartupError';
import type { FileStorage } from '../storage/FileStorage';
import { keyFingerprint } from './keyFingerprint';
import { SecretBox } from './SecretBox';
import { KEY_FILE, readSecretKey } from './secretKey';

/**
 * The secret key that all servers of a PostgreSQL site must share. Without `SECRET_KEY`, the first
 * server stores its key in the bucket, and the others read it from there.
 */
export function readSharedKey(
  settings: Settings,
  database: Database,
  storage: FileStorage,
): Promise<string> {
  const usesBucket = settings.s3 !== undefined && settings.secretKey === undefined;

  // The transaction serialises servers that start together.
  return database.transaction().execute(async (db) => {
    const fingerprint = await keyFingerprint.read(db);
    const fits = (key: string): boolean =>
      [undefined, new SecretBox(key).fingerprint].includes(fingerprint);

    const inBucket = usesBucket ? await readFromBucket(storage) : undefined;
    const own = await readSecretKey(settings, inBucket);
    const { previousSecretKey } = settings;
    const isRotating = previousSecretKey !== undefined && fits(previousSecretKey);
    const key = isRotating ? own : [own, inBucket ?? own].find(fits);

    if (key === undefined) {
      throw new StartupError(
        'This server has another secret key than its database was set up with; set SECRET_KEY to the text of the first secret.key, or rotate with PREVIOUS_SECRET_KEY.',
      );
    }

    if (usesBucket && key !== inBucket) {
      await storage.write(KEY_FILE, Readable.from([Buffer.from(key)]));
    }

    // A rotation writes the new one when it commits.
    await keyFingerprint.write(db, fingerprint ?? new SecretBox(key).fingerprint);

    return key;
  });
}

async function readFromBucket(storage: FileStorage): Promise<string | undefined> {
  try {
    return await text(await storage.read(KEY_FILE));
  } catch (error) {
    if (errorCodeOf(error) === 'ENOENT') {
      return undefined;
    }

    throw error;
  }
}
