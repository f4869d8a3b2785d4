import type { Database } from '../db/tables';
import { ProblemError } from '../problems/ProblemError';
import { digest, newToken } from '../secrets/tokens';
import { hasUsers } from '../users/users';

/** While there is no user, makes the token of the setup link. Any earlier one stops working. */
export async function issueSetupToken(db: Database): Promise<string | undefined> {
  if (await hasUsers(db)) {
    return undefined;
  }

  const token = newToken();
  const value = digest(token);

  await db
    .insertInto('siteValues')
    .values({ name: 'setupTokenHash', value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();

  return token;
}

function deadSetupLink(): ProblemError {
  return new ProblemError('setup_link_invalid', 'This setup link is wrong, replaced or used.');
}

export async function checkSetupToken(db: Database, token: string): Promise<void> {
  await db
    .selectFrom('siteValues')
    .select('name')
    .where('name', '=', 'setupTokenHash')
    .where('value', '=', digest(token))
    .executeTakeFirstOrThrow(deadSetupLink);
}

export async function spendSetupToken(db: Database, token: string): Promise<void> {
  const spent = await db
    .deleteFrom('siteValues')
    .where('name', '=', 'setupTokenHash')
    .where('value', '=', digest(token))
    .returning('name')
    .executeTakeFirst();

  if (!spent || (await hasUsers(db))) {
    throw deadSetupLink();
  }
}
