import { builtInRoles, type Permission } from '@contract/permissions';
import type { Role } from '@contract/roles';
import type { User } from '@contract/session';

const permissionsByRole = new Map<string, readonly Permission[]>(Object.entries(builtInRoles));

export function permissionsOf(role: string): Permission[] {
  return [...(permissionsByRole.get(role) ?? [])];
}

export function rolesWith(permission: Permission): string[] {
  return [...permissionsByRole.keys()].filter((role) => permissionsOf(role).includes(permission));
}

export function listRoles(): Role[] {
  return [...permissionsByRole.keys()].map((key) => ({
    key,
    name: key.charAt(0).toUpperCase() + key.slice(1),
    permissions: permissionsOf(key),
  }));
}

export function hasPermission(user: User, permission: Permission): boolean {
  return user.permissions.includes(permission);
}
