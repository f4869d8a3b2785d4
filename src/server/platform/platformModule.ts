import { tables } from './db/tables';
import { platformChecks } from './doctor/platformChecks';
import { deleteIdempotencyKeysJob } from './http/idempotency';
import { deleteFailedJobsJob } from './jobs/queue';
import { sendMailJob } from './mail/smtp';
import type { Module } from './module';
import { sweepBlobsJob } from './storage/orphanedBlobs';

export const platformModule: Module = {
  tables,
  checks: platformChecks,
  jobs: [sendMailJob, sweepBlobsJob, deleteIdempotencyKeysJob, deleteFailedJobsJob],
};
