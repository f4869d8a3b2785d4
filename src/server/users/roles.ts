import type { Permission } from '@contract/permissions';
import type { User } from '@contract/session';

export function hasPermission(user: User, permission: Permission): boolean {
  return user.permissions.includes(permission);
}
