import type { AuditAction, AuditDetails } from '@contract/audit/audit';
import type { User } from '@contract/auth/session';
import type { NewWebhook, WebhookEdit } from '@contract/webhooks/inputs';
import {
  TEST_EVENT,
  type Webhook,
  type WebhookEvent,
  webhookEvents,
  webhookLimits,
  type WebhookWithSecret,
} from '@contract/webhooks/webhooks';
import { recordAudit } from '@server/modules/audit';
import { assertCanGrant, reauthorize } from '@server/modules/users';
import { newId } from '@server/platform/db/ids';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, notFound } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import { assertVersion } from '@server/platform/http/versions';
import { cancelJob, cancelLane } from '@server/platform/jobs/queue';
import type { ActorTransaction } from '@server/platform/transaction';

import { namesPrivateHost } from './http/addressGuard';
import { addDelivery, queueDeliveries } from './queueDeliveries';
import { hostOf, listWebhooks, readWebhookRow, toWebhook } from './readWebhooks';
import { createSecret } from './secrets';
import type { WebhookRow } from './tables';

/** A webhook sends out every request, so it takes the right to read them all. */
export function assertMayReadAll(actor: User): void {
  assertCanGrant(actor, { permissions: ['requests.oversee'] });
}

export async function createWebhook(
  tx: ActorTransaction,
  { url, events }: NewWebhook,
): Promise<WebhookWithSecret> {
  const id = newId();
  const { secret, sealed } = createSecret(tx.context.secrets, id);

  await authorize(tx);
  assertAllowedUrl(tx, url);

  if ((await listWebhooks(tx.db)).length >= webhookLimits.webhooks) {
    throw invalidInput([fieldError('url', 'too_many', { limit: webhookLimits.webhooks })]);
  }

  const row = await tx.db
    .insertInto('webhooks')
    .values({
      id,
      url,
      events: toColumn(events),
      status: 'active',
      secret: sealed,
      createdAt: tx.at,
    })
    .returningAll()
    .executeTakeFirstOrThrow();

  await record(tx, 'webhook.created', row, { events: events.join(', ') });

  return { ...toWebhook(row), secret };
}

export async function changeWebhook(
  tx: ActorTransaction,
  id: string,
  edit: WebhookEdit,
): Promise<Webhook> {
  const before = toWebhook(await readManageable(tx, id));
  const { url = before.url, events = before.events, isPaused } = edit;

  assertVersion(edit.expectedVersion, before.version);

  if (url !== before.url) {
    assertAllowedUrl(tx, url);
  }

  if (edit.url ?? edit.events) {
    await update(tx, id, { url, events: toColumn(events) });
    await record(tx, 'webhook.changed', { id, url }, { events: events.join(', ') });
  }

  if (isPaused !== undefined && before.status !== (isPaused ? 'paused' : 'active')) {
    await setPaused(tx, id, isPaused);
    await record(tx, isPaused ? 'webhook.paused' : 'webhook.resumed', { id, url });
  }

  return toWebhook(await readWebhookRow(tx.db, id));
}

export async function rotateSecret(tx: ActorTransaction, id: string): Promise<WebhookWithSecret> {
  const row = await readManageable(tx, id);
  const { secret, sealed } = createSecret(tx.context.secrets, id);

  await update(tx, id, { secret: sealed, formerSecret: row.secret, rotatedAt: tx.at });
  await record(tx, 'webhook.secretRotated', row);

  return { ...toWebhook(row), secret };
}

export async function deleteWebhook(tx: ActorTransaction, id: string): Promise<void> {
  const row = await readManageable(tx, id);

  await cancelLane(tx, id);
  await tx.db.deleteFrom('webhookDeliveries').where('webhookId', '=', id).execute();
  await tx.db.deleteFrom('webhooks').where('id', '=', id).execute();
  await record(tx, 'webhook.deleted', row);
}

/** Returns the delivery's id. */
export async function sendTest(tx: ActorTransaction, id: string): Promise<{ id: string }> {
  const row = await readManageable(tx, id);
  const data = { actor: { id: tx.actor.id, name: tx.actor.name } };
  const timestamp = new Date(tx.at).toISOString();

  await record(tx, 'webhook.tested', row);

  return { id: await addDelivery(tx, row, { type: TEST_EVENT, timestamp, data }) };
}

/** Under the same id, with a new round of retries. */
export async function sendAgain(
  tx: ActorTransaction,
  webhookId: string,
  id: string,
): Promise<{ id: string }> {
  const row = await readManageable(tx, webhookId);
  const former = await tx.db
    .selectFrom('webhookDeliveries')
    .select('jobId')
    .where('id', '=', id)
    .where('webhookId', '=', webhookId)
    .executeTakeFirstOrThrow(() => notFound());
  const jobId = newId();

  await cancelJob(tx, former.jobId);
  await tx.db
    .updateTable('webhookDeliveries')
    .set({ status: 'pending', jobId })
    .where('id', '=', id)
    .execute();
  await queueDeliveries(tx, [{ id, jobId, webhookId }]);
  await record(tx, 'webhook.resent', row, { deliveryId: id });

  return { id };
}

async function setPaused(tx: ActorTransaction, id: string, isPaused: boolean): Promise<void> {
  await update(tx, id, { status: isPaused ? 'paused' : 'active' });
  await cancelLane(tx, id);

  if (!isPaused) {
    await queueDeliveries(
      tx,
      await tx.db
        .selectFrom('webhookDeliveries')
        .select(['id', 'jobId', 'webhookId'])
        .where('webhookId', '=', id)
        .where('status', '=', 'pending')
        .execute(),
    );
  }
}

async function authorize(tx: ActorTransaction): Promise<void> {
  assertMayReadAll((await reauthorize(tx, 'settings.manage')).actor);
}

async function readManageable(tx: ActorTransaction, id: string): Promise<WebhookRow> {
  const row = await readWebhookRow(tx.db, id);

  await authorize(tx);

  return row;
}

/** An early answer for the form. What counts is the check on each connection. */
function assertAllowedUrl({ context }: ActorTransaction, url: string): void {
  if (!context.settings.webhookAllowPrivate && namesPrivateHost(new URL(url))) {
    throw invalidInput([fieldError('url', 'private_address')]);
  }
}

function toColumn(events: WebhookEvent[]): string {
  return JSON.stringify(webhookEvents.filter((name) => events.includes(name)));
}

async function update(
  { db }: ActorTransaction,
  id: string,
  values: Partial<WebhookRow>,
): Promise<void> {
  await db.updateTable('webhooks').set(values).where('id', '=', id).execute();
}

async function record(
  tx: ActorTransaction,
  action: AuditAction,
  webhook: Pick<WebhookRow, 'id' | 'url'>,
  details?: AuditDetails,
): Promise<void> {
  await recordAudit(tx, action, webhook.id, { name: hostOf(webhook), ...details });
  publish(tx, { type: 'webhooks' }, 'settings.manage');
}
