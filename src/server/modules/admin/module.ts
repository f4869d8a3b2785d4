import type { Module } from '@server/platform/module';

import { statusRoutes } from './status/routes';
import { userImportRoutes } from './userImport/routes';
import { userAccessRoutes } from './users/accessRoutes';
import { handoverRoutes } from './users/handover';
import { userRoutes } from './users/routes';

/** What an admin does across modules: managing and importing users, and watching the job queue. */
export const adminModule: Module = {
  routes: [userRoutes, handoverRoutes, userAccessRoutes, userImportRoutes, statusRoutes],
};
