import type { Module } from '@server/platform/module';

import { auditRoutes } from './routes';

/** The append-only log of who did what. */
export const auditModule: Module = {
  permissions: { 'audit.read': [] },
  routes: [auditRoutes],
};
