import type { Module } from '@server/platform/module';

import { digestJob } from './inbox/digestJob';
import { inboxRoutes } from './inbox/routes';
import { liveRoutes } from './live/routes';
import { mailRoutes } from './mail/routes';
import { subscribers } from './subscribers';
import { tables } from './tables';

/** Notifies users of changes, in their inbox, by email and by live events. */
export const notificationsModule: Module = {
  tables,
  routes: [liveRoutes, mailRoutes, inboxRoutes],
  jobs: [digestJob],
  subscribers,
};
