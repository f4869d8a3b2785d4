import type { Module } from '@server/platform/module';

import { auditRoutes } from './routes';
import { tables } from './tables';

/** The append-only log of who did what. */
export const auditModule: Module = {
  tables,
  permissions: { 'audit.read': [] },
  routes: [auditRoutes],
};
