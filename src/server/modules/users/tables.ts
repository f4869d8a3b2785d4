import type { Language } from '@locales/languages';
import type { Instant, TableList } from '@server/platform/db/tables';

export interface RoleRow {
  key: string;
  name: string;
  /** JSON. */
  permissions: string;
  version: number;
  createdAt: Instant;
}

export interface UserRow {
  id: string;
  email: string;
  username: string | null;
  name: string;
  searchText: string;
  role: string;
  /** Null for someone who cannot sign in with a password. */
  passwordHash: string | null;
  deactivatedAt: Instant | null;
  managerId: string | null;
  language: Language | null;
  createdAt: Instant;
}

export interface GroupRow {
  id: string;
  name: string;
  version: number;
}

export interface AbsenceRow {
  id: string;
  userId: string;
  delegateId: string;
  /** Dates in the site's time zone, both included. */
  firstDay: string;
  lastDay: string;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    absences: AbsenceRow;
    groupMembers: { groupId: string; userId: string };
    roles: RoleRow;
    userGroups: GroupRow;
    users: UserRow;
  }
}

export const tables: TableList = {
  roles: { kind: 'data', createdIn: '0001-initial' },
  users: { kind: 'data', createdIn: '0001-initial' },
  userGroups: { kind: 'data', createdIn: '0004-organisation' },
  groupMembers: { kind: 'data', createdIn: '0004-organisation' },
  absences: { kind: 'data', createdIn: '0004-organisation' },
};
