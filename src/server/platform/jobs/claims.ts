import type { Context } from '@server/app/openContext';

import type { Database, OutboxRow } from '../db/tables';

/** A claim lapses this long after its last renewal, as it does when its server is killed. */
export const CLAIM_MS = 15_000;

const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 10 * 60 * 1000;

/** Takes the mail that has been due longest. Of two servers that want it, one gets it. */
export async function claimMail({ db, now }: Context): Promise<OutboxRow | undefined> {
  const due = db
    .selectFrom('outbox')
    .select('id')
    .where('dueAt', '<=', now())
    .where('claimedUntil', '<=', now())
    .orderBy('dueAt')
    .orderBy('id')
    .limit(1);

  // Read first, so that an empty outbox never takes the database's write lock.
  const mail = await due.executeTakeFirst();

  return (
    mail &&
    db
      .updateTable('outbox')
      .set((row) => ({ claimedUntil: now() + CLAIM_MS, attempts: row('attempts', '+', 1) }))
      .where('id', '=', mail.id)
      .where('dueAt', '<=', now())
      .where('claimedUntil', '<=', now())
      .returningAll()
      .executeTakeFirst()
  );
}

export async function renewClaim({ db, now }: Context, mail: OutboxRow): Promise<void> {
  await updateClaimed(db, mail, { claimedUntil: now() + CLAIM_MS });
}

/** The whole row goes, because a letter may hold a secret link. */
export async function forgetSent({ db }: Context, { id }: OutboxRow): Promise<void> {
  await db.deleteFrom('outbox').where('id', '=', id).execute();
}

export async function releaseClaim({ db }: Context, mail: OutboxRow): Promise<void> {
  await updateClaimed(db, mail, { claimedUntil: 0 });
}

export async function recordFailure(
  { db, now }: Context,
  mail: OutboxRow,
  { reason, isPermanent }: { reason: string; isPermanent: boolean },
): Promise<void> {
  const delay = Math.min(FIRST_RETRY_MS * 2 ** (mail.attempts - 1), LONGEST_RETRY_MS);

  await updateClaimed(db, mail, {
    claimedUntil: 0,
    dueAt: isPermanent ? null : now() + delay,
    lastError: reason,
  });
}

/** Changes nothing if the claim has lapsed and another sender has taken the mail. */
async function updateClaimed(
  db: Database,
  { id, attempts }: OutboxRow,
  values: Partial<OutboxRow>,
): Promise<void> {
  await db
    .updateTable('outbox')
    .set(values)
    .where('id', '=', id)
    .where('attempts', '=', attempts)
    .execute();
}
