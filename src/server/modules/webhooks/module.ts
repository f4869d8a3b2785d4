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

/** Tells other systems about requests, as Standard Webhooks describes. */
export const webhooksModule: Module = {
  tables,
  settings: (environment) => ({
    webhookAllowPrivate: readerOf(environment)('WEBHOOK_ALLOW_PRIVATE', flag),
  }),
  routes: [webhookRoutes],
  sealedColumns,
  jobs: [fanOutJob, deliverJob, cleanUpJob],
  subscribers: Object.fromEntries(webhookEvents.map((name) => [name, queueFanOut(name)])),
};
