import type { Context } from '../context';
import type { Database, JobRow } from '../db/tables';
import type { Job, JobError } from './Job';
import { retryDelay, takeTurn, type Throttle } from './throttle';

/** A claim expires this long after its last renewal, so a killed server's jobs run elsewhere. */
export const CLAIM_MS = 15_000;

const DEFAULT_MAX_ATTEMPTS = 25;

export interface Claim {
  job: Job;
  row: JobRow;
  turn: Throttle;
}

/** Claims the job of these kinds that has been due longest. Of two servers, only one gets it. */
export async function claimJob(
  context: Context,
  jobs: Job[],
  busyLanes: string[] = [],
): Promise<Claim | undefined> {
  const { db, now } = context;
  const names = jobs.map(({ name }) => name);

  // Read first, so that an empty queue never takes the database's write lock.
  const due =
    names.length > 0 &&
    (await db
      .selectFrom('jobs')
      .select(['id', 'name'])
      .where('name', 'in', names)
      .where('dueAt', '<=', now())
      .where('claimedUntil', '<=', now())
      .$if(busyLanes.length > 0, (query) => query.where('lane', 'not in', busyLanes))
      .orderBy('dueAt')
      .orderBy('id')
      .limit(1)
      .executeTakeFirst());

  const job = due && jobs.find(({ name }) => name === due.name);

  if (!due || !job) {
    return undefined;
  }

  const turn = await takeTurn(context, job);

  if (!turn) {
    return claimJob(
      context,
      jobs.filter((each) => each !== job),
      busyLanes,
    );
  }

  const row = await db
    .updateTable('jobs')
    .set((row) => ({ claimedUntil: now() + CLAIM_MS, attempts: row('attempts', '+', 1) }))
    .where('id', '=', due.id)
    .where('dueAt', '<=', now())
    .where('claimedUntil', '<=', now())
    .returningAll()
    .executeTakeFirst();

  return row && { job, row, turn };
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
  const isPermanent =
    everyMs === undefined && (error.kind === 'permanent' || row.attempts >= maxAttempts);
  const delay = (job.retryDelay ?? retryDelay)(row.attempts);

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
