import { StartupError } from '../command/StartupError';
import type { Database } from '../db/tables';
import type { SecretBox } from './SecretBox';

/** Servers with different keys could not read each other's mail and second factors. */
export async function requireSharedKey(db: Database, { fingerprint }: SecretBox): Promise<void> {
  const { value } = await db
    .insertInto('siteValues')
    .values({ name: 'keyFingerprint', value: fingerprint })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ name: 'keyFingerprint' }))
    .returning('value')
    .executeTakeFirstOrThrow();

  if (value !== fingerprint) {
    throw new StartupError(
      'This server has another secret key than its database was set up with; set SECRET_KEY to the text of the first secret.key.',
    );
  }
}
