import { builtInRoles, type Permission } from '@contract/permissions';
import type { User } from '@contract/session';

const permissionsByRole = new Map<string, readonly Permission[]>(Object.entries(builtInRoles));

export function permissionsOf(role: string): Permission[] {
  return [...(permissionsByRole.get(role) ?? [])];
}

export function hasPermission(user: User, permission: Permission): boolean {
  return user.permissions.includes(permission);
}
