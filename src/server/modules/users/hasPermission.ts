import type { User } from '@contract/auth/session';
import type { Permission } from '@contract/permissions';

export function hasPermission(user: User, permission: Permission): boolean {
  return user.permissions.includes(permission);
}
