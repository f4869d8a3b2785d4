import { DAY_MS, HOUR_MS } from '../durations';
import { HttpError } from '../errors/HttpError';
import type { Job } from '../jobs/Job';
import type { ActorTransaction } from '../transaction';

const KEY_LIFETIME_MS = 7 * DAY_MS;

interface IdempotentRequest {
  key: string;
  /** A digest of what the call asks for. */
  fingerprint: string;
}

/**
 * The key is claimed in the same transaction as the write, so a concurrent retry waits for it, and
 * a rollback releases the key.
 */
export async function applyOnce<Result>(
  tx: ActorTransaction,
  call: IdempotentRequest,
  apply: (tx: ActorTransaction) => Promise<Result>,
): Promise<Result> {
  const { db, actor, at } = tx;

  const claim = await db
    .insertInto('idempotencyKeys')
    .values({ ...call, userId: actor.id, answer: 'null', createdAt: at })
    .onConflict((conflict) => conflict.columns(['userId', 'key']).doNothing())
    .returning('key')
    .executeTakeFirst();

  if (!claim) {
    return (await readStoredResponse(tx, call)) as Result;
  }

  const result = await apply(tx);

  await db
    .updateTable('idempotencyKeys')
    .set({ answer: JSON.stringify(result ?? null) })
    .where('userId', '=', actor.id)
    .where('key', '=', call.key)
    .execute();

  return result;
}

async function readStoredResponse(
  { db, actor }: ActorTransaction,
  call: IdempotentRequest,
): Promise<unknown> {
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

export const deleteIdempotencyKeysJob: Job = {
  name: 'idempotencyKeys.cleanUp',
  everyMs: HOUR_MS,
  async run({ db, now }) {
    await db
      .deleteFrom('idempotencyKeys')
      .where('createdAt', '<', now() - KEY_LIFETIME_MS)
      .execute();
  },
};
