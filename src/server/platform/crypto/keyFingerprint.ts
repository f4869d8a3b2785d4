import type { Database } from '../db/tables';
import type { SecretBox } from './SecretBox';

/** So that a backup, taken from another shell, can tell whether it has the server's key. */
export async function noteKeyInUse(db: Database, { fingerprint: value }: SecretBox): Promise<void> {
  await db
    .insertInto('siteValues')
    .values({ name: 'keyFingerprint', value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}

export async function readKeyFingerprint(db: Database): Promise<string | undefined> {
  const row = await db
    .selectFrom('siteValues')
    .select('value')
    .where('name', '=', 'keyFingerprint')
    .executeTakeFirst();

  return row?.value;
}
