import type { Module } from '@server/platform/module';

import { auditActorRoutes } from './auditActorRoutes';
import { absenceRoutes } from './organisation/absenceRoutes';
import { calendarRoutes } from './organisation/calendarRoutes';
import { groupRoutes } from './organisation/groupRoutes';
import { peopleRoutes } from './peopleRoutes';
import { roleRoutes } from './roleRoutes';
import { installBuiltInRoles } from './roles';
import { tables } from './tables';

/** Users, their roles, managers, groups and absences, and the working calendar. */
export const usersModule: Module = {
  tables,
  permissions: { 'users.manage': [], 'roles.manage': [] },
  seed: installBuiltInRoles,
  routes: [peopleRoutes, roleRoutes, auditActorRoutes, groupRoutes, absenceRoutes, calendarRoutes],
};
