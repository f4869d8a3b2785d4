import type { ListQuery } from '@contract/http/listInputs';
import type { UnsentMailPage } from '@contract/notifications/mail';
import { recordAudit } from '@server/modules/audit';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import { retryAllJobs, retryJob } from '@server/platform/jobs/queue';
import { readThrottle } from '@server/platform/jobs/throttle';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';
import { readMailPayload, sendMailJob } from '@server/platform/mail/smtp';
import type { ActorTransaction } from '@server/platform/transaction';

export async function listUnsentMail(db: Database, query: ListQuery): Promise<UnsentMailPage> {
  const rows = db
    .selectFrom('jobs')
    .selectAll()
    .where('name', '=', sendMailJob.name)
    .where(matchesWords('jobs.searchText', query.q));
  const page = await readPage(db, { rows, sortColumn: 'createdAt', idColumn: 'id' }, query);

  const { reason, notBefore } = await readThrottle(db, sendMailJob);

  return {
    ...page,
    outage: reason ? { reason, retryAt: new Date(notBefore).toISOString() } : null,
    items: page.items.map((job) => {
      const { id, attempts, lastError, dueAt, createdAt } = job;
      const { recipient, subject } = readMailPayload(job);

      return {
        id,
        to: recipient,
        subject,
        status: dueAt === null ? 'failed' : 'waiting',
        attempts,
        lastError,
        createdAt: new Date(createdAt).toISOString(),
      };
    }),
  };
}

export async function retryMail(tx: ActorTransaction, id: string): Promise<void> {
  const job = await retryJob(tx, id);

  if (job?.name !== sendMailJob.name) {
    throw notFound();
  }

  await recordAudit(tx, 'mail.retried', id, { name: readMailPayload(job).recipient });
}

export async function retryAllMail(tx: ActorTransaction): Promise<void> {
  await retryAllJobs(tx, sendMailJob);
  await recordAudit(tx, 'mail.retried', sendMailJob.name, { name: '*' });
}
