import { siteValue } from '../db/siteValues';
import type { Database } from '../db/tables';
import { StartupError } from '../errors/StartupError';
import { keyFingerprint } from './keyFingerprint';
import { resealColumns, type SealedColumn } from './sealedColumns';
import { SecretBox } from './SecretBox';

const MAX_FORMER_KEYS = 10;
const AAD = 'former-key';

/**
 * JSON: the site's former keys, each sealed under the current one. They open what no rotation
 * rewrites, such as unsent mail, and travel with every backup.
 */
const storedKeys = siteValue('formerKeys');

export interface Rotation {
  previousKey: string | undefined;
  columns: SealedColumn[];
}

/** The site's `SecretBox`. Given a previous key, it first moves the site from that one to `key`. */
export async function openKeyRing(
  db: Database,
  key: string,
  { previousKey, columns }: Rotation,
): Promise<SecretBox> {
  if (previousKey !== undefined && previousKey !== key) {
    await db.transaction().execute((tx) => rotate(tx, key, previousKey, columns));
  }

  return new SecretBox(key, await readFormerKeys(db, new SecretBox(key)));
}

async function readFormerKeys(db: Database, box: SecretBox): Promise<string[]> {
  const sealed = JSON.parse((await storedKeys.read(db)) ?? '[]') as string[];

  return sealed.flatMap((each) => box.tryOpen(each, AAD) ?? []);
}

/** Safe to repeat, since each server does it at each start while the setting is there. */
async function rotate(
  db: Database,
  key: string,
  previousKey: string,
  columns: SealedColumn[],
): Promise<void> {
  const current = new SecretBox(key);
  const known = await readFormerKeys(db, new SecretBox(key, [previousKey]));
  const formerKeys = [...new Set([previousKey, ...known])].slice(0, MAX_FORMER_KEYS);
  const counts = await resealColumns(db, columns, current, new SecretBox(key, formerKeys));
  const fingerprint = (await keyFingerprint.read(db)) ?? current.fingerprint;
  // The fingerprint alone does not tell, as SQLite also starts with a new key and no previous one.
  const isRight =
    fingerprint === new SecretBox(previousKey).fingerprint ||
    known.includes(previousKey) ||
    counts.resealed > 0;

  if (!isRight && (fingerprint !== current.fingerprint || counts.unreadable > 0)) {
    throw new StartupError(
      'PREVIOUS_SECRET_KEY is not a key that this site has had; set it to the one that SECRET_KEY replaces.',
    );
  }

  await storedKeys.write(db, JSON.stringify(formerKeys.map((each) => current.seal(each, AAD))));
  await keyFingerprint.write(db, current.fingerprint);
}
