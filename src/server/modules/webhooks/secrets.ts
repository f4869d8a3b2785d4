import { createHmac, randomBytes } from 'node:crypto';

import { webhookLimits } from '@contract/webhooks/webhooks';
import type { SealedColumn } from '@server/platform/crypto/sealedColumns';
import type { SecretBox } from '@server/platform/crypto/SecretBox';
import { HOUR_MS } from '@server/platform/durations';

import type { DeliveryRow, WebhookRow } from './tables';

const PREFIX = 'whsec_';
const SECRET_BYTES = 32;

const aadOf = (webhookId: string): string => `webhook:${webhookId}`;

export const sealedColumns: SealedColumn[] = [
  { table: 'webhooks', column: 'secret', idColumn: 'id', aadOf },
  { table: 'webhooks', column: 'formerSecret', idColumn: 'id', aadOf },
];

export function createSecret(
  box: SecretBox,
  webhookId: string,
): { secret: string; sealed: string } {
  const secret = PREFIX + randomBytes(SECRET_BYTES).toString('base64');

  return { secret, sealed: box.seal(secret, aadOf(webhookId)) };
}

/** The three headers of Standard Webhooks. */
export function signatureHeaders(
  box: SecretBox,
  webhook: WebhookRow,
  { id, body }: DeliveryRow,
  now: number,
): Record<string, string> {
  const { secret, formerSecret, rotatedAt } = webhook;
  const timestamp = String(Math.floor(now / 1000));
  const overlapEndsAt = (rotatedAt ?? 0) + webhookLimits.formerSecretHours * HOUR_MS;
  const signatures = [secret, ...(formerSecret && now < overlapEndsAt ? [formerSecret] : [])]
    .map((sealed) =>
      Buffer.from(box.open(sealed, aadOf(webhook.id)).slice(PREFIX.length), 'base64'),
    )
    .map((key) => createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64'));

  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.map((signature) => `v1,${signature}`).join(' '),
  };
}
