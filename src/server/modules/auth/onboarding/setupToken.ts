import type { Context } from '@server/app/openContext';
import { hasUsers } from '@server/modules/users/users';
import { digest, newToken } from '@server/platform/crypto/tokens';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';

/**
 * While there is no user, makes the token of the setup link. An earlier one stops working, unless
 * it may be that of another server.
 */
export function issueSetupToken(context: Context): Promise<string | undefined> {
  return context.db.transaction().execute(async (db) => {
    if (await hasUsers(db)) {
      return undefined;
    }

    const token = newToken();
    const kept = context.settings.databaseUrl ? await readHashes(db) : [];
    const value = [...kept, digest(token)].join(' ');

    await db
      .insertInto('siteValues')
      .values({ name: 'setupTokenHashes', value })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
      .execute();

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
export async function spendSetupToken(db: Database, token: string): Promise<void> {
  await checkSetupToken(db, token);
  await db.deleteFrom('siteValues').where('name', '=', 'setupTokenHashes').execute();
}

async function readHashes(db: Database): Promise<string[]> {
  const row = await db
    .selectFrom('siteValues')
    .select('value')
    .where('name', '=', 'setupTokenHashes')
    .executeTakeFirst();

  return row?.value.split(' ') ?? [];
}
