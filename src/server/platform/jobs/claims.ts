import type { Context } from '../context';
import type { Database, JobRow } from '../db/tables';
import type { Job, JobError } from './Job';

/** A claim expires this long after its last renewal, so a killed server's jobs run elsewhere. */
export const CLAIM_MS = 15_000;

const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 10 * 60 * 1000;
const DEFAULT_MAX_ATTEMPTS = 25;

/** Claims the job of these kinds that has been due longest. Of two servers, only one gets it. */
export async function claimJob({ db, now }: Context, jobs: Job[]): Promise<JobRow | undefined> {
  const names = jobs.map(({ name }) => name);

  // Read first, so that an empty queue never takes the database's write lock.
  const due = await db
    .selectFrom('jobs')
    .select('id')
    .where('name', 'in', names)
    .where('dueAt', '<=', now())
    .where('claimedUntil', '<=', now())
    .orderBy('dueAt')
    .orderBy('id')
    .limit(1)
    .executeTakeFirst();

  return (
    due &&
    db
      .updateTable('jobs')
      .set((row) => ({ claimedUntil: now() + CLAIM_MS, attempts: row('attempts', '+', 1) }))
      .where('id', '=', due.id)
      .where('dueAt', '<=', now())
      .where('claimedUntil', '<=', now())
      .returningAll()
      .executeTakeFirst()
  );
}

export function renewClaim({ db, now }: Context, row: JobRow): Promise<void> {
  return updateClaimed(db, row, { claimedUntil: now() + CLAIM_MS });
}

export function releaseClaim({ db }: Context, row: JobRow): Promise<void> {
  return updateClaimed(db, row, { claimedUntil: 0 });
}

/** A periodic job is scheduled again. Any other is deleted, payload and all. */
export async function completeJob({ db, now }: Context, job: Job, row: JobRow): Promise<void> {
  if (job.everyMs === undefined) {
    await db.deleteFrom('jobs').where('id', '=', row.id).execute();
  } else {
    const dueAt = now() + job.everyMs;

    await updateClaimed(db, row, { claimedUntil: 0, attempts: 0, lastError: null, dueAt });
  }
}

export function failJob(
  { db, now }: Context,
  job: Job,
  row: JobRow,
  error: JobError,
): Promise<void> {
  const { everyMs, maxAttempts = DEFAULT_MAX_ATTEMPTS } = job;
  const isPermanent = everyMs === undefined && (error.isPermanent || row.attempts >= maxAttempts);
  const delay = Math.min(FIRST_RETRY_MS * 2 ** (row.attempts - 1), LONGEST_RETRY_MS);

  return updateClaimed(db, row, {
    claimedUntil: 0,
    dueAt: isPermanent ? null : now() + delay,
    lastError: error.message,
  });
}

/** Changes nothing if the claim has expired and another worker has taken the job. */
async function updateClaimed(
  db: Database,
  { id, attempts }: JobRow,
  values: Partial<JobRow>,
): Promise<void> {
  await db
    .updateTable('jobs')
    .set(values)
    .where('id', '=', id)
    .where('attempts', '=', attempts)
    .execute();
}
