import type { ListQuery } from '@contract/http/listInputs';
import type { Page } from '@contract/http/lists';
import type { UnsentMail } from '@contract/notifications/mail';
import { recordAudit } from '@server/modules/audit/recordAudit';
import type { Change } from '@server/platform/Change';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';

const FAILED_KEPT_MS = 30 * 24 * 60 * 60 * 1000;

export async function listUnsentMail(db: Database, query: ListQuery): Promise<Page<UnsentMail>> {
  const rows = db
    .selectFrom('outbox')
    .select(['id', 'recipient', 'subject', 'dueAt', 'attempts', 'lastError', 'createdAt'])
    .where(matchesWords('outbox.searchText', query.q));

  const page = await readPage(db, { rows, sortColumn: 'createdAt', idColumn: 'id' }, query);

  return {
    ...page,
    items: page.items.map(({ recipient, dueAt, createdAt, ...mail }) => ({
      ...mail,
      to: recipient,
      status: dueAt === null ? 'failed' : 'waiting',
      createdAt: new Date(createdAt).toISOString(),
    })),
  };
}

export async function retryMail(change: Change, id: string): Promise<void> {
  const { recipient } = await change.db
    .updateTable('outbox')
    .set({ dueAt: change.at })
    .where('id', '=', id)
    .returning('recipient')
    .executeTakeFirstOrThrow(notFound);

  await recordAudit(change, 'mail.retried', id, { name: recipient });
}

export async function forgetOldFailedMail(db: Database, now: number): Promise<void> {
  await db
    .deleteFrom('outbox')
    .where('dueAt', 'is', null)
    .where('createdAt', '<', now - FAILED_KEPT_MS)
    .execute();
}
