import type { WebhookPayload } from '@contract/webhooks/payloads';
import { TEST_EVENT } from '@contract/webhooks/webhooks';
import { newId } from '@server/platform/db/ids';
import { publish } from '@server/platform/events/liveEvents';
import { enqueue } from '@server/platform/jobs/queue';
import { toSearchText } from '@server/platform/lists/search';
import type { Transaction } from '@server/platform/transaction';

import { deliverJob } from './deliverJob';
import { subjectOf } from './readWebhooks';
import type { DeliveryRow, WebhookRow } from './tables';

/** A paused webhook keeps the delivery until it is resumed, unless it is a test. */
export async function addDelivery(
  tx: Transaction,
  webhook: WebhookRow,
  payload: WebhookPayload,
): Promise<string> {
  const id = `msg_${newId()}`;
  const delivery: DeliveryRow = {
    id,
    webhookId: webhook.id,
    jobId: newId(),
    event: payload.type,
    status: 'pending',
    createdAt: Date.parse(payload.timestamp),
    searchText: toSearchText(id, payload.type, subjectOf(payload)),
    attempts: '[]',
    body: JSON.stringify(payload),
  };
  const isSent = webhook.status === 'active' || payload.type === TEST_EVENT;

  await tx.db.insertInto('webhookDeliveries').values(delivery).execute();
  await queueDeliveries(tx, isSent ? [delivery] : []);

  return id;
}

export async function queueDeliveries(
  tx: Transaction,
  deliveries: Pick<DeliveryRow, 'id' | 'jobId' | 'webhookId'>[],
): Promise<void> {
  await enqueue(
    tx,
    deliverJob,
    deliveries.map(({ id, jobId, webhookId }) => ({ id: jobId, payload: id, lane: webhookId })),
  );
  publish(tx, { type: 'webhooks' }, 'settings.manage');
}
