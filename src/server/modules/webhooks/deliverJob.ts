import { TEST_EVENT, type WebhookAttempt, webhookLimits } from '@contract/webhooks/webhooks';
import type { Context } from '@server/platform/context';
import { newId } from '@server/platform/db/ids';
import type { Database, JobRow } from '@server/platform/db/tables';
import { DAY_MS, HOUR_MS } from '@server/platform/durations';
import { publish } from '@server/platform/events/liveEvents';
import { type Job, JobError } from '@server/platform/jobs/Job';
import type { Transaction } from '@server/platform/transaction';

import { post } from './http/post';
import { hostOf, readWebhookRow } from './readWebhooks';
import { signatureHeaders } from './secrets';
import { suspendWebhook } from './suspendWebhook';
import type { DeliveryRow, WebhookRow } from './tables';
import { withDeliveriesLocked } from './withDeliveriesLocked';

const GONE = 410;

/** A little over three days in all. */
const RETRY_DELAYS_MS = [
  ...[5, 30, 300, 1800].map((seconds) => seconds * 1000),
  ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR_MS),
];

export const deliverJob: Job = {
  name: 'webhooks.deliver',
  // Each webhook is a lane, and there is a slot for each, so none waits for another.
  concurrency: webhookLimits.webhooks,
  retryDelay: (attempts) => RETRY_DELAYS_MS[attempts - 1] ?? DAY_MS,
  async run(context, job, signal) {
    const found = await findPending(context.db, job);

    if (!found) {
      return;
    }

    const attempt = await send(context, found, signal);

    if (await withDeliveriesLocked(context, (tx) => recordAttempt(tx, job, attempt))) {
      throw new JobError(`${hostOf(found.webhook)}: ${attempt.status ?? attempt.outcome}`);
    }
  },
};

interface Pending {
  delivery: DeliveryRow;
  webhook: WebhookRow;
}

/** Nothing, if it has been deleted or delivered, or is being sent again by another job. */
async function findPending(db: Database, job: JobRow): Promise<Pending | undefined> {
  const delivery = await db
    .selectFrom('webhookDeliveries')
    .selectAll()
    .where('id', '=', JSON.parse(job.payload) as string)
    .where('jobId', '=', job.id)
    .where('status', '=', 'pending')
    .executeTakeFirst();

  return delivery && { delivery, webhook: await readWebhookRow(db, delivery.webhookId) };
}

async function send(
  { secrets, settings, now }: Context,
  { delivery, webhook }: Pending,
  signal: AbortSignal,
): Promise<WebhookAttempt> {
  const at = now();
  const result = await post(new URL(webhook.url), {
    headers: {
      'content-type': 'application/json',
      'user-agent': 'Countersign',
      ...signatureHeaders(secrets, webhook, delivery, at),
    },
    body: delivery.body,
    allowsPrivate: settings.webhookAllowPrivate ?? false,
    signal,
  });

  return { ...result, at: new Date(at).toISOString(), durationMs: now() - at };
}

/** Returns whether to try again. */
async function recordAttempt(
  tx: Transaction,
  job: JobRow,
  attempt: WebhookAttempt,
): Promise<boolean> {
  const { db, at } = tx;
  const found = await findPending(db, job);

  if (!found) {
    return false;
  }

  const { delivery, webhook } = found;
  const next = nextStep(found, job, attempt);
  const attempts = [...(JSON.parse(delivery.attempts) as WebhookAttempt[]), attempt];

  await db
    .updateTable('webhookDeliveries')
    .set({
      status: next === 'delivered' || next === 'failed' ? next : 'pending',
      // This job is about to be deleted, and must not take along the one that a resume queues.
      jobId: next === 'suspend' ? newId() : job.id,
      attempts: JSON.stringify(attempts.slice(-webhookLimits.attempts)),
    })
    .where('id', '=', delivery.id)
    .execute();
  await db
    .updateTable('webhooks')
    .set(next === 'delivered' ? { deliveredAt: at, failedAt: null } : { failedAt: at })
    .where('id', '=', webhook.id)
    .execute();

  if (next === 'suspend' && webhook.status === 'active') {
    await suspendWebhook(tx, webhook);
  }

  publish(tx, { type: 'webhooks' }, 'settings.manage');

  return next === 'retry';
}

function nextStep(
  { delivery, webhook }: Pending,
  job: JobRow,
  { outcome, status }: WebhookAttempt,
): 'delivered' | 'failed' | 'retry' | 'suspend' {
  if (outcome === 'delivered') {
    return 'delivered';
  }

  if (delivery.event === TEST_EVENT) {
    return 'failed';
  }

  if (status === GONE) {
    return 'suspend';
  }

  if (job.attempts <= RETRY_DELAYS_MS.length) {
    return 'retry';
  }

  // A receiver that took others meanwhile is alive, and refuses only this one.
  return (webhook.deliveredAt ?? 0) > job.createdAt ? 'failed' : 'suspend';
}
