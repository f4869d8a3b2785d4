import type { Language } from '@locales/languages';
import type { Instant } from '@server/platform/db/tables';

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
  language: Language | null;
  createdAt: Instant;
}

declare module '@server/platform/db/tables' {
  interface Tables {
    roles: RoleRow;
    users: UserRow;
  }
}
