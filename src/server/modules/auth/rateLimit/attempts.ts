import ipaddr from 'ipaddr.js';

import type { Context } from '@server/platform/context';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { HOUR_MS, MINUTE_MS } from '@server/platform/durations';
import { HttpError } from '@server/platform/errors/HttpError';
import {
  lockKeys,
  type Transaction,
  type TransactionOptions,
  withTransaction,
} from '@server/platform/transaction';

import type { SignInFailureRow } from '../tables';

/** How many failures are allowed within the window before throttling begins. */
const freeFailures = { accountFromNetwork: 5, account: 20, network: 50 };

const WINDOW_MS = HOUR_MS;
const FIRST_WAIT_MS = 10 * 1000;
const LONGEST_WAIT_MS = 5 * MINUTE_MS;

export type Attempt = Pick<SignInFailureRow, 'account' | 'network'>;

/** An IPv6 subscriber has a whole /64 to pick addresses from, so that counts as one. */
export function networkOf(address: string): string {
  if (!ipaddr.isValid(address)) {
    return address;
  }

  const parsed = ipaddr.process(address);

  return 'parts' in parsed ? `${parsed.parts.slice(0, 4).join(':')}/64` : parsed.toString();
}

/** For attempts that only the user can make, which are counted together across networks. */
export function attemptOfUser(kind: 'password' | 'code' | 'address', userId: string): Attempt {
  const key = `${kind}:${userId}`;

  return { account: key, network: key };
}

/**
 * Runs `accept` in a transaction, unless the caller is rate-limited. For a wrong guess, `accept`
 * returns `undefined` instead of throwing, so that the recorded failure is not rolled back.
 */
export function withRateLimit<Result>(
  context: Context,
  attempt: Attempt,
  accept: (tx: Transaction) => Promise<Result | undefined>,
  options?: TransactionOptions,
): Promise<Result | undefined> {
  return withTransaction(
    context,
    async (tx) => {
      // Checked inside the transaction, so that parallel guesses cannot exceed the limit.
      await lockKeys(tx, `attempts:${attempt.account}`, `attempts:${attempt.network}`);
      await checkRateLimit(tx.db, attempt, tx.at);

      const result = await accept(tx);

      await (result === undefined
        ? recordFailure(tx.db, attempt, tx.at)
        : resetAttempts(tx.db, attempt));

      return result;
    },
    options,
  );
}

export async function checkRateLimit(db: Database, attempt: Attempt, now: number): Promise<void> {
  const failures = await db
    .selectFrom('signInFailures')
    .selectAll()
    .where((where) => where.or(attempt))
    .where('createdAt', '>', now - WINDOW_MS)
    .orderBy('createdAt', 'desc')
    .execute();

  const seconds = Math.ceil((nextTryAt(attempt, failures) - now) / 1000);

  if (seconds > 0) {
    const detail = `Too many failed attempts. Try again in ${seconds} seconds.`;

    throw new HttpError('too_many_attempts', detail, { params: { seconds } });
  }
}

function nextTryAt({ account, network }: Attempt, newestFirst: SignInFailureRow[]): number {
  const ofAccount = newestFirst.filter((failure) => failure.account === account);
  const ofNetwork = newestFirst.filter((failure) => failure.network === network);
  const ofBoth = ofAccount.filter((failure) => failure.network === network);

  return Math.max(
    waitEnd(ofBoth[0], ofBoth.length - freeFailures.accountFromNetwork),
    waitEnd(ofNetwork[0], ofNetwork.length - freeFailures.network),
    // This delay runs from the network's own last failure, so a stranger cannot lock the owner out.
    waitEnd(ofBoth[0], ofAccount.length - freeFailures.account),
  );
}

function waitEnd(last: SignInFailureRow | undefined, excessFailures: number): number {
  if (!last || excessFailures < 0) {
    return 0;
  }

  return last.createdAt + Math.min(FIRST_WAIT_MS * 2 ** excessFailures, LONGEST_WAIT_MS);
}

export async function recordFailure(db: Database, attempt: Attempt, now: number): Promise<void> {
  await db
    .insertInto('signInFailures')
    .values({ id: newId(), ...attempt, createdAt: now })
    .execute();
}

async function resetAttempts(db: Database, attempt: Attempt): Promise<void> {
  await db
    .deleteFrom('signInFailures')
    .where((where) => where.and(attempt))
    .execute();
}

/** Call it when the password has been replaced. */
export async function resetAccountAttempts(db: Database, account: string): Promise<void> {
  await db.deleteFrom('signInFailures').where('account', '=', account).execute();
}

export async function deleteOldAttempts(db: Database, now: number): Promise<void> {
  await db
    .deleteFrom('signInFailures')
    .where('createdAt', '<=', now - WINDOW_MS)
    .execute();
}
