import type { Module } from '@server/platform/module';

import { auditActorRoutes } from './auditActorRoutes';
import { errorStatuses } from './errors';
import { absenceRoutes } from './organisation/absenceRoutes';
import { calendarRoutes } from './organisation/calendarRoutes';
import { groupRoutes } from './organisation/groupRoutes';
import { peopleRoutes } from './peopleRoutes';
import { roleRoutes } from './roleRoutes';
import { installBuiltInRoles } from './roles';
import { tables } from './tables';

const auditActions = [
  'user.created',
  'role.created',
  'role.changed',
  'role.deleted',
  'user.managerChanged',
  'user.groupsChanged',
  'group.created',
  'group.changed',
  'group.deleted',
  'absence.created',
  'absence.deleted',
  'calendar.changed',
] as const;

declare module '@contract/audit/audit' {
  interface AuditActions {
    users: (typeof auditActions)[number];
  }
}

/** Users, their roles, managers, groups and absences, and the working calendar. */
export const usersModule: Module = {
  errorStatuses,
  auditActions,
  tables,
  permissions: { 'users.manage': [], 'roles.manage': [] },
  seed: installBuiltInRoles,
  routes: [peopleRoutes, roleRoutes, auditActorRoutes, groupRoutes, absenceRoutes, calendarRoutes],
};
