import type { Module } from '@server/platform/module';

import { digestJob } from './inbox/digestJob';
import { inboxRoutes } from './inbox/routes';
import { liveRoutes } from './live/routes';
import { mailRoutes } from './mail/routes';
import { subscribers } from './subscribers';
import { tables } from './tables';

const auditActions = ['mail.retried', 'mail.tested'] as const;

declare module '@contract/audit/audit' {
  interface AuditActions {
    notifications: (typeof auditActions)[number];
  }
}

/** Notifies users of changes, in their inbox, by email and by live events. */
export const notificationsModule: Module = {
  auditActions,
  tables,
  routes: [liveRoutes, mailRoutes, inboxRoutes],
  jobs: [digestJob],
  subscribers,
};
