import type { Module } from '@server/platform/module';

import { liveRoutes } from './live/routes';
import { mailRoutes } from './mail/routes';
import { subscribers } from './subscribers';

/** Tells people of changes, by mail and by live events. */
export const notificationsModule: Module = {
  routes: [liveRoutes, mailRoutes],
  subscribers,
};
