import type { ListQuery } from '@contract/http/listInputs';
import type { Page } from '@contract/http/lists';
import { numberOf } from '@contract/requests/requests';
import type { WebhookPayload } from '@contract/webhooks/payloads';
import {
  TEST_EVENT,
  type Webhook,
  type WebhookAttempt,
  type WebhookDelivery,
  type WebhookEvent,
} from '@contract/webhooks/webhooks';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import { versionOf } from '@server/platform/http/versions';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';

import type { WebhookRow } from './tables';

const toIso = (at: number | null): string | null =>
  at === null ? null : new Date(at).toISOString();

export async function listWebhooks(db: Database): Promise<Webhook[]> {
  return (await db.selectFrom('webhooks').selectAll().orderBy('id').execute()).map(toWebhook);
}

export function readWebhookRow(db: Database, id: string): Promise<WebhookRow> {
  return db
    .selectFrom('webhooks')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow(() => notFound());
}

export function toWebhook({ id, url, events, status, failedAt, deliveredAt }: WebhookRow): Webhook {
  return {
    id,
    url,
    events: JSON.parse(events) as WebhookEvent[],
    status,
    isFailing: failedAt !== null,
    lastDeliveredAt: toIso(deliveredAt),
    version: versionOf([url, events]),
  };
}

/** For the audit log and mail. The rest of a URL often holds a token. */
export function hostOf({ url }: Pick<WebhookRow, 'url'>): string {
  return new URL(url).host;
}

export function subjectOf(payload: WebhookPayload): string {
  return payload.type === TEST_EVENT
    ? ''
    : `${numberOf(payload.data.request)} ${payload.data.request.title}`;
}

export async function listDeliveries(
  db: Database,
  webhookId: string,
  query: ListQuery,
): Promise<Page<WebhookDelivery>> {
  const rows = db
    .selectFrom('webhookDeliveries')
    .selectAll()
    .select((select) =>
      select
        .selectFrom('jobs')
        .select('dueAt')
        .whereRef('jobs.id', '=', 'webhookDeliveries.jobId')
        .as('dueAt'),
    )
    .where('webhookId', '=', webhookId)
    .where(matchesWords('webhookDeliveries.searchText', query.q));
  const page = await readPage(db, { rows, sortColumn: 'createdAt', idColumn: 'id' }, query);

  return {
    ...page,
    items: page.items.map(({ id, event, status, body, attempts, dueAt, createdAt }) => ({
      id,
      event,
      status,
      subject: subjectOf(JSON.parse(body) as WebhookPayload),
      attempts: JSON.parse(attempts) as WebhookAttempt[],
      nextAttemptAt: status === 'pending' ? toIso(dueAt) : null,
      createdAt: new Date(createdAt).toISOString(),
    })),
  };
}
