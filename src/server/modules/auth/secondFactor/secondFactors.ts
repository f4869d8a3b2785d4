import type { User } from '@contract/auth/session';
import { recordUserAudit } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { emit } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

import { mailSecurityNotice } from '../securityMail';
import { readSignInPolicy } from '../signInPolicy/signInPolicy';

/** Those of `userIds` who have one. */
export async function usersWithSecondFactor(db: Database, userIds: string[]): Promise<Set<string>> {
  if (userIds.length === 0) {
    return new Set();
  }

  const rows = await db
    .selectFrom('secondFactors')
    .select('userId')
    .where('userId', 'in', userIds)
    .where('enabledAt', 'is not', null)
    .execute();

  return new Set(rows.map(({ userId }) => userId));
}

export async function hasSecondFactor(db: Database, userId: string): Promise<boolean> {
  return (await usersWithSecondFactor(db, [userId])).has(userId);
}

export async function mustEnrol(db: Database, userId: string): Promise<boolean> {
  const { requireSecondFactor } = await readSignInPolicy(db);

  return requireSecondFactor && !(await hasSecondFactor(db, userId));
}

/** Removes it with its recovery codes, audits that and mails the user. Sessions are left alone. */
export async function resetSecondFactor(
  tx: Transaction & { actor?: User },
  userId: string,
): Promise<void> {
  const { db } = tx;
  const hadOne = await hasSecondFactor(db, userId);

  for (const table of ['secondFactors', 'recoveryCodes', 'challenges'] as const) {
    await db.deleteFrom(table).where('userId', '=', userId).execute();
  }

  if (hadOne) {
    await recordUserAudit(tx, 'account.secondFactorRemoved', userId);
    await mailSecurityNotice(tx, userId, 'secondFactorRemoved');
    await emit(tx, 'account.changed', { userIds: [userId] });
  }
}
