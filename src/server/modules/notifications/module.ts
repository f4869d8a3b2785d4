import type { Module } from '@server/platform/module';

import { liveRoutes } from './live/routes';
import { mailRoutes } from './mail/routes';
import { subscribers } from './subscribers';

/** Notifies users of changes, by email and by live events. */
export const notificationsModule: Module = {
  routes: [liveRoutes, mailRoutes],
  subscribers,
};
