import type { User } from '@contract/auth/session';
import { recordUserAudit } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { publish } from '@server/platform/events/liveEvents';
import type { Transaction } from '@server/platform/transaction';

import { listCredentials } from '../passkeys/passkeys';
import type { SiteAddress } from '../passkeys/relyingParty';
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

/**
 * What the user must add to a password. A passkey is asked for only where the policy requires a
 * second factor, so elsewhere the password stays a way back for someone who loses theirs.
 */
export async function secondFactorOf(
  db: Database,
  site: SiteAddress,
  userId: string,
): Promise<'code' | 'passkey' | undefined> {
  if (await hasSecondFactor(db, userId)) {
    return 'code';
  }

  const { requireSecondFactor } = await readSignInPolicy(db);

  return requireSecondFactor && (await listCredentials(db, site, userId)).length > 0
    ? 'passkey'
    : undefined;
}

export async function mustEnrol(db: Database, site: SiteAddress, userId: string): Promise<boolean> {
  const { requireSecondFactor } = await readSignInPolicy(db);

  return requireSecondFactor && !(await secondFactorOf(db, site, userId));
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
    publish(tx, { type: 'account' }, [userId]);
  }
}
