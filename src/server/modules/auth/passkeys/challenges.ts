import type { Context } from '@server/platform/context';
import { digest, newToken } from '@server/platform/crypto/tokens';
import type { Database } from '@server/platform/db/tables';
import { MINUTE_MS } from '@server/platform/durations';
import type { Transaction } from '@server/platform/transaction';

import { passkeyRefused } from './clientData';

export const CHALLENGE_MS = 10 * MINUTE_MS;

/** What a challenge may be used for. The last two end in a session's id. */
export type Purpose = 'sign-in' | `add:${string}` | `confirm:${string}`;

/**
 * Every visit to the sign-in page asks for one, so it is not stored. It is its own sealed expiry,
 * and only one that has been used takes a row.
 */
export function issueChallenge({ secrets, now }: Context, purpose: Purpose): string {
  return secrets.seal(`${now() + CHALLENGE_MS} ${newToken()}`, `passkey:${purpose}`);
}

/** Throws unless this site issued it for this purpose, and it is neither expired nor used. */
export async function consumeChallenge(
  tx: Transaction,
  purpose: Purpose,
  challenge: string,
): Promise<void> {
  const expiresAt = readExpiry(tx, purpose, challenge);

  if (expiresAt <= tx.at) {
    throw passkeyRefused('its challenge has expired.');
  }

  await tx.db
    .insertInto('usedChallenges')
    .values({ challengeHash: digest(challenge), expiresAt })
    .onConflict((conflict) => conflict.doNothing())
    .returning('expiresAt')
    .executeTakeFirstOrThrow(() => passkeyRefused('its challenge has been used.'));
}

function readExpiry({ context }: Transaction, purpose: Purpose, challenge: string): number {
  try {
    return Number.parseInt(context.secrets.open(challenge, `passkey:${purpose}`));
  } catch {
    throw passkeyRefused('its challenge was not issued for this.');
  }
}

export async function deleteExpiredChallenges(db: Database, now: number): Promise<void> {
  await db.deleteFrom('usedChallenges').where('expiresAt', '<=', now).execute();
}
