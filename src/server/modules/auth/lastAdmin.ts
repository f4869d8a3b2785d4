import { HttpError } from '@server/platform/errors/HttpError';
import type { Transaction } from '@server/platform/transaction';

import { accountSystemOf } from './accountSystem';

/** An admin who is invited but has not joined does not count. */
export async function isLastAdmin({ db, context }: Transaction, userId: string): Promise<boolean> {
  const admins = await db
    .selectFrom('users')
    .select('id')
    .where('role', '=', 'admin')
    .where('deactivatedAt', 'is', null)
    .where(accountSystemOf(context.settings).canSignIn)
    .limit(2)
    .execute();

  return admins.length === 1 && admins[0]?.id === userId;
}

/** Call it before someone loses their role or their account. */
export async function assertNotLastAdmin(tx: Transaction, userId: string): Promise<void> {
  if (await isLastAdmin(tx, userId)) {
    throw new HttpError('last_admin', 'This is the last admin who can sign in.');
  }
}
