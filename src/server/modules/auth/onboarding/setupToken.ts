import { hasUsers } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { digest, newToken } from '@server/platform/crypto/tokens';
import { siteValue } from '@server/platform/db/siteValues';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';

const tokenHashes = siteValue('setupTokenHashes');

/**
 * Issues the setup link's token if there are no users. It replaces earlier tokens, except on
 * PostgreSQL, where they may belong to other servers.
 */
export function issueSetupToken(context: Context): Promise<string | undefined> {
  return context.db.transaction().execute(async (db) => {
    if (await hasUsers(db)) {
      return undefined;
    }

    const token = newToken();
    const kept = context.settings.databaseUrl ? await readHashes(db) : [];
    const value = [...kept, digest(token)].join(' ');

    await tokenHashes.write(db, value);

    return token;
  });
}

export async function checkSetupToken(db: Database, token: string): Promise<void> {
  const hashes = await readHashes(db);

  if (!hashes.includes(digest(token)) || (await hasUsers(db))) {
    throw new HttpError('setup_link_invalid', 'This setup link is wrong, replaced or used.');
  }
}

/** Call it in the transaction that creates the admin. */
export async function consumeSetupToken(db: Database, token: string): Promise<void> {
  await checkSetupToken(db, token);
  await tokenHashes.remove(db);
}

async function readHashes(db: Database): Promise<string[]> {
  return (await tokenHashes.read(db))?.split(' ') ?? [];
}
