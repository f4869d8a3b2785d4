import type { QueuedJob } from '@contract/admin/jobs';
import type { ListQuery } from '@contract/http/listInputs';
import type { Page } from '@contract/http/lists';
import { recordAudit } from '@server/modules/audit';
import type { Context } from '@server/platform/context';
import type { JobRow } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import { retryJob } from '@server/platform/jobs/queue';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';
import type { ActorTransaction } from '@server/platform/transaction';

export async function listJobs({ db, now }: Context, query: ListQuery): Promise<Page<QueuedJob>> {
  const rows = db
    .selectFrom('jobs')
    .selectAll()
    // A periodic job is always queued, with its name as its id, so list it only if it has failed.
    .where((job) => job('id', '!=', job.ref('name')).or('lastError', 'is not', null))
    .where((job) => job('name', '=', query.q ?? '').or(matchesWords('jobs.searchText', query.q)));

  const page = await readPage(db, { rows, sortColumn: 'createdAt', idColumn: 'id' }, query);

  return { ...page, items: page.items.map((row) => toQueuedJob(row, now())) };
}

function toQueuedJob(row: JobRow, now: number): QueuedJob {
  const { id, name, attempts, lastError, dueAt, claimedUntil, createdAt } = row;
  const activeStatus = claimedUntil > now ? 'running' : 'waiting';

  return {
    id,
    name,
    status: dueAt === null ? 'failed' : activeStatus,
    attempts,
    lastError,
    dueAt: dueAt === null ? null : new Date(dueAt).toISOString(),
    createdAt: new Date(createdAt).toISOString(),
  };
}

export async function retryQueuedJob(tx: ActorTransaction, id: string): Promise<void> {
  const job = await retryJob(tx, id);

  if (!job) {
    throw notFound();
  }

  await recordAudit(tx, 'job.retried', id, { name: job.name });
}
