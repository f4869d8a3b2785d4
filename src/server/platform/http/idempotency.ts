import type { Change } from '../Change';
import type { Database } from '../db/tables';
import { HttpError } from '../errors/HttpError';

const KEY_LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

interface KeyedCall {
  key: string;
  /** A digest of what the call asks for. */
  fingerprint: string;
}

/**
 * The key is claimed in the change's own transaction. So a call that overlaps waits for it,
 * and a change that fails or is cut off takes its claim with it.
 */
export async function applyOnce<Answer>(
  change: Change,
  call: KeyedCall,
  apply: (change: Change) => Promise<Answer>,
): Promise<Answer> {
  const { db, actor, at } = change;

  const claim = await db
    .insertInto('idempotencyKeys')
    .values({ ...call, userId: actor.id, answer: 'null', createdAt: at })
    .onConflict((conflict) => conflict.columns(['userId', 'key']).doNothing())
    .returning('key')
    .executeTakeFirst();

  if (!claim) {
    return (await recallAnswer(change, call)) as Answer;
  }

  const answer = await apply(change);

  await db
    .updateTable('idempotencyKeys')
    .set({ answer: JSON.stringify(answer ?? null) })
    .where('userId', '=', actor.id)
    .where('key', '=', call.key)
    .execute();

  return answer;
}

async function recallAnswer({ db, actor }: Change, call: KeyedCall): Promise<unknown> {
  const first = await db
    .selectFrom('idempotencyKeys')
    .select(['fingerprint', 'answer'])
    .where('userId', '=', actor.id)
    .where('key', '=', call.key)
    .executeTakeFirstOrThrow();

  if (first.fingerprint !== call.fingerprint) {
    throw new HttpError('idempotency_key_reused', 'This key was used for a different call.');
  }

  return JSON.parse(first.answer) as unknown;
}

export async function forgetOldKeys(db: Database, now: number): Promise<void> {
  await db
    .deleteFrom('idempotencyKeys')
    .where('createdAt', '<', now - KEY_LIFETIME_MS)
    .execute();
}
