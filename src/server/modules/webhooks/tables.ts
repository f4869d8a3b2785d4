import type { Webhook, WebhookDelivery } from '@contract/webhooks/webhooks';
import type { Instant, TableList } from '@server/platform/db/tables';

export interface WebhookRow {
  id: string;
  url: string;
  /** JSON. */
  events: string;
  status: Webhook['status'];
  /** Encrypted, as is the one before it. */
  secret: string;
  formerSecret: string | null;
  rotatedAt: Instant | null;
  /** The latest attempt that succeeded. */
  deliveredAt: Instant | null;
  /** The latest attempt, if it failed. */
  failedAt: Instant | null;
  createdAt: Instant;
}

export interface DeliveryRow {
  id: string;
  webhookId: string;
  /** The job that sends it. While its webhook is paused, that job is not queued. */
  jobId: string;
  event: WebhookDelivery['event'];
  status: WebhookDelivery['status'];
  createdAt: Instant;
  searchText: string;
  /** JSON. */
  attempts: string;
  /** The bytes that every attempt sends. */
  body: string;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    webhooks: WebhookRow;
    webhookDeliveries: DeliveryRow;
  }
}

export const tables: TableList = {
  webhooks: { kind: 'data', createdIn: '0008-webhooks' },
  webhookDeliveries: { kind: 'data', createdIn: '0008-webhooks' },
};
