import type { Module } from '@server/platform/module';

import { auditActorRoutes } from './auditActorRoutes';
import { peopleRoutes } from './peopleRoutes';
import { roleRoutes } from './roleRoutes';
import { installBuiltInRoles } from './roles';

/** Users, their roles, and what those permit. */
export const usersModule: Module = {
  permissions: { 'users.manage': [], 'roles.manage': [] },
  seed: installBuiltInRoles,
  routes: [peopleRoutes, roleRoutes, auditActorRoutes],
};
