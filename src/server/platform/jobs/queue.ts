import { newId } from '../db/ids';
import { insertMany } from '../db/insertMany';
import type { Database, JobRow } from '../db/tables';
import { DAY_MS, HOUR_MS } from '../durations';
import type { Transaction } from '../transaction';
import type { Job } from './Job';
import { endOutage } from './throttle';

const FAILED_KEPT_MS = 30 * DAY_MS;

export interface NewJob {
  id?: string;
  /** Stored as JSON and not encrypted, so seal any secret in it. */
  payload?: unknown;
  /** The default is at once. */
  runAt?: number;
  searchText?: string;
  /** Jobs of one lane take one of a server's slots between them, so a slow lane blocks no other. */
  lane?: string;
}

/** Queues jobs in the transaction, so they exist if and only if it commits. */
export function enqueue({ db, at }: Transaction, job: Job, newJobs: NewJob[]): Promise<void> {
  return insertMany(
    db,
    'jobs',
    newJobs.map((newJob) => toRow(job, newJob, at)),
  );
}

/** A periodic job has one row for the whole site, whose id is its name. This makes each due now. */
export async function schedulePeriodic(db: Database, jobs: Job[], now: number): Promise<void> {
  for (const job of jobs) {
    await db
      .insertInto('jobs')
      .values(toRow(job, { id: job.name }, now))
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ dueAt: now }))
      .execute();
  }
}

function toRow({ name }: Job, newJob: NewJob, now: number): JobRow {
  const { id = newId(), payload = null, runAt = now, searchText = '', lane = '' } = newJob;

  return {
    id,
    name,
    payload: JSON.stringify(payload),
    searchText,
    lane,
    attempts: 0,
    dueAt: runAt,
    claimedUntil: 0,
    lastError: null,
    createdAt: now,
  };
}

/** False if it is not queued. A job that is running is not interrupted. */
export async function cancelJob({ db }: Transaction, id: string): Promise<boolean> {
  return (await db.deleteFrom('jobs').where('id', '=', id).returning('id').execute()).length > 0;
}

export async function cancelLane({ db }: Transaction, lane: string): Promise<void> {
  await db.deleteFrom('jobs').where('lane', '=', lane).execute();
}

/** Makes a job due now, also one that has failed permanently. */
export async function retryJob({ db, at }: Transaction, id: string): Promise<JobRow | undefined> {
  const row = await db
    .updateTable('jobs')
    .set({ dueAt: at })
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirst();

  await (row && endOutage(db, row));

  return row;
}

export async function retryAllJobs({ db, at }: Transaction, job: Job): Promise<void> {
  await db.updateTable('jobs').set({ dueAt: at }).where('name', '=', job.name).execute();
  await endOutage(db, job);
}

export const deleteFailedJobsJob: Job = {
  name: 'jobs.cleanUp',
  everyMs: HOUR_MS,
  async run({ db, now }) {
    await db
      .deleteFrom('jobs')
      .where('dueAt', 'is', null)
      .where('createdAt', '<', now() - FAILED_KEPT_MS)
      .execute();
  },
};
