import type { Module } from '@server/platform/module';

import { statusRoutes } from './status/routes';
import { userImportRoutes } from './userImport/routes';
import { userAccessRoutes } from './users/accessRoutes';
import { userEditActions } from './users/editUser';
import { handoverRoutes } from './users/handover';
import { userRoutes } from './users/routes';

const auditActions = [
  ...userEditActions,
  'user.deactivated',
  'user.reactivated',
  'user.handedOver',
  'job.retried',
] as const;

declare module '@contract/audit/audit' {
  interface AuditActions {
    admin: (typeof auditActions)[number];
  }
}

/** What an admin does across modules: managing and importing users, and watching the job queue. */
export const adminModule: Module = {
  auditActions,
  routes: [userRoutes, handoverRoutes, userAccessRoutes, userImportRoutes, statusRoutes],
};
