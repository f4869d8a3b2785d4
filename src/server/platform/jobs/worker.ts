import { setTimeout } from 'node:timers/promises';

import type { FastifyBaseLogger } from 'fastify';

import type { Context } from '../context';
import type { JobRow } from '../db/tables';
import { describeError } from '../errors/describeError';
import {
  type Claim,
  CLAIM_MS,
  claimJob,
  completeJob,
  failJob,
  releaseClaim,
  renewClaim,
} from './claims';
import { type Job, JobError } from './Job';
import { schedulePeriodic } from './queue';
import { endOutage, noteOutage, POLL_MS } from './throttle';

const MAX_ERROR_LENGTH = 500;

/** Runs the queued jobs of one server. */
export class JobWorker {
  private readonly jobs: Job[];
  private readonly running = new Map<Promise<void>, Claim>();
  private readonly stopping = new AbortController();
  private polling: Promise<void> | undefined;
  private pause = new AbortController();

  constructor(
    private readonly context: Context,
    private readonly log: FastifyBaseLogger,
  ) {
    this.jobs = context.modules
      .flatMap(({ jobs = [] }) => jobs)
      .filter(({ isEnabled }) => isEnabled?.(context.settings) ?? true);
  }

  /** Resolves once the periodic jobs have run, so that what a crash left is repaired by then. */
  async start(): Promise<void> {
    const periodic = this.jobs.filter(({ everyMs }) => everyMs !== undefined);

    await schedulePeriodic(this.context.db, periodic, this.context.now());

    for (const job of periodic) {
      await this.startDue([job]).catch(this.report);
      await Promise.all(this.running.keys());
    }

    this.polling = this.poll();
  }

  /** Aborts the running jobs. They stay in the queue, for the next start or another server. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.pause.abort();
    await this.polling;
    await Promise.all(this.running.keys());
  }

  private async poll(): Promise<void> {
    while (!this.stopping.signal.aborted) {
      this.pause = new AbortController();
      await this.startDue(this.jobs).catch(this.report);

      // This rejects when a finished job aborts the pause.
      await setTimeout(POLL_MS, undefined, { signal: this.pause.signal }).catch(() => undefined);
    }
  }

  private async startDue(jobs: Job[]): Promise<void> {
    while (!this.stopping.signal.aborted) {
      const free = jobs.filter((job) => this.hasFreeSlot(job));
      const busyLanes = [...this.running.values()].flatMap(({ row }) => row.lane || []);
      const claim = await claimJob(this.context, free, busyLanes);

      if (!claim) {
        return;
      }

      const task: Promise<void> = this.run(claim)
        .catch(this.report)
        .finally(() => {
          this.running.delete(task);
          this.pause.abort();
        });

      this.running.set(task, claim);
    }
  }

  private hasFreeSlot(job: Job): boolean {
    return (
      [...this.running.values()].filter((each) => each.job === job).length < (job.concurrency ?? 1)
    );
  }

  private async run({ job, row, turn }: Claim): Promise<void> {
    const { context } = this;
    const { signal } = this.stopping;
    const renewal = setInterval(() => renewClaim(context, row).catch(this.report), CLAIM_MS / 3);

    try {
      await job.run(context, row, signal).finally(() => clearInterval(renewal));
    } catch (error) {
      if (signal.aborted) {
        return releaseClaim(context, row);
      }

      const jobError = this.logError(row, error);

      await (jobError.kind === 'outage'
        ? noteOutage(context, job, turn, jobError.message)
        : endOutage(context.db, job));

      return failJob(context, job, row, jobError);
    }

    await completeJob(context, job, row);

    if (turn.failures > 0) {
      await endOutage(context.db, job);
    }
  }

  private logError({ id, name }: JobRow, error: unknown): JobError {
    const message = describeError(error).message.slice(0, MAX_ERROR_LENGTH).toWellFormed();

    if (error instanceof JobError) {
      this.log.warn({ job: name, jobId: id }, `A job failed: ${message}`);
    } else {
      this.log.error({ job: name, jobId: id, err: error }, 'A job failed.');
    }

    return new JobError(message, error instanceof JobError ? error.kind : 'temporary');
  }

  private readonly report = (error: unknown): void => this.log.error({ err: error });
}
