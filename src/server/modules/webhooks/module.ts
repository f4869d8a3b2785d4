import { webhookEvents } from '@contract/webhooks/webhooks';
import { flag, readerOf } from '@server/platform/config/rules';
import type { Module } from '@server/platform/module';

import { cleanUpJob } from './cleanUpJob';
import { deliverJob } from './deliverJob';
import { fanOutJob, queueFanOut } from './fanOut';
import { webhookRoutes } from './routes';
import { sealedColumns } from './secrets';
import { tables } from './tables';

declare module '@server/platform/config/settings' {
  interface Settings {
    webhookAllowPrivate?: boolean;
  }
}

const auditActions = [
  'webhook.created',
  'webhook.changed',
  'webhook.paused',
  'webhook.resumed',
  'webhook.secretRotated',
  'webhook.tested',
  'webhook.resent',
  'webhook.deleted',
] as const;

declare module '@contract/audit/audit' {
  interface AuditActions {
    webhooks: (typeof auditActions)[number];
  }
}

/** Tells other systems about requests, as Standard Webhooks describes. */
export const webhooksModule: Module = {
  auditActions,
  tables,
  settings: (environment) => ({
    webhookAllowPrivate: readerOf(environment)('WEBHOOK_ALLOW_PRIVATE', flag),
  }),
  routes: [webhookRoutes],
  sealedColumns,
  jobs: [fanOutJob, deliverJob, cleanUpJob],
  subscribers: Object.fromEntries(webhookEvents.map((name) => [name, queueFanOut(name)])),
};
